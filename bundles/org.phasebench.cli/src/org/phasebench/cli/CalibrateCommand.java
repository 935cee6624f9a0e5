package org.phasebench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Work;
import org.phasebench.engine.project.RefusedEdit;
import org.phasebench.engine.project.StudyEdits;
import org.phasebench.engine.study.CalibrationFit;
import org.phasebench.engine.study.calibration.CalibratedMethod;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.model.tree.Projects;

/** Fits a multiplier to a method on the user's measurements. */
final class CalibrateCommand implements Command {
    @Override
    public String name() {
        return "calibrate";
    }

    @Override
    public String operands() {
        return "TASK --method ID --data FILE";
    }

    @Override
    public String summary() {
        return "Fit a multiplier to a method on your measurements";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.option("--data", "FILE", "Your measurements, as CSV or xlsx. Inputs for all rows may follow TASK.")
                .option("--measured", "HEADING[=OUTPUT]", "Read this column as a measured output.")
                .option("--output", "NAME", "The output to fit, if several were measured.")
                .option("--save", "PROJECT", "Keep it as a new method of this project, which is made if need be.")
                .option("--id", "ID", "Of the new method; by default the method's own, with -calibrated.");
        TableOptions.declare(syntax);
        syntax.example("TASK --method ID --data rig.xlsx --save job.phasebench --id our-rig");
    }

    @Override
    public Exit run(Call call) throws IOException {
        StudyOptions options = new StudyOptions(call);
        MethodEntry method = call.task().method(options.required("--method", "ID"));
        if (call.arguments().has("--id") && !call.arguments().has("--save")) {
            throw new BadUsage("--id needs --save PROJECT.");
        }
        MeasuredTable table = ValidateCommand.own(call, options.required("--data", "FILE"));
        CalibrationFit fit = CalibrationFit.of(
                table,
                output(call, table),
                method,
                Work.allCores(),
                call.console().progress("Calibrating"));
        Optional<String> savedAs = call.arguments()
                .one("--save")
                .map(file -> CtrlC.waitsFor(() -> save(call, fit.method(), Arguments.path(file))));
        new StudyPage(call).write(List.of(fit), json -> new StudyJson(json).calibration(fit, savedAs));
        return Exit.DONE;
    }

    private static Field output(Call call, MeasuredTable table) {
        List<Field> wanted = call.arguments()
                .one("--output")
                .map(name -> List.of(StudyOptions.output(table.task(), name)))
                .orElse(table.outputs());
        if (wanted.size() != 1 || !table.outputs().containsAll(wanted)) {
            throw new BadUsage(table.name() + " has measured "
                    + table.outputs().stream().map(Field::name).collect(Collectors.joining(", "))
                    + ". Choose among them with --output NAME.");
        }
        return wanted.getFirst();
    }

    private static String save(Call call, CalibratedMethod fitted, Path path) {
        if (!path.toString().toLowerCase(Locale.ROOT).endsWith(ProjectFile.EXTENSION)) {
            throw new BadUsage("The name " + path + " must end in " + ProjectFile.EXTENSION + ".");
        }
        CalibratedMethod method = fitted.named(call.arguments().one("--id").orElse(fitted.id()), fitted.label());
        try {
            ProjectFile file = Files.exists(path) ? ProjectFile.open(path) : ProjectFile.untitled(Projects.empty());
            StudyEdits.addCalibration(file.project(), call.catalogue(), method).execute();
            file.saveAs(path);
            file.notices().forEach(call.console()::tell);
            String id = file.project().getCalibrations().getLast().getMethod();
            call.console()
                    .tell("Saved in " + path + " as the method " + id
                            + (id.equals(method.id()) ? "." : ", since " + method.id() + " is taken."));
            return id;
        } catch (IOException | RefusedEdit e) {
            throw new BadUsage(e.getMessage(), e);
        }
    }
}
