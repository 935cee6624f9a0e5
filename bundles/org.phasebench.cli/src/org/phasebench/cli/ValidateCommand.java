package org.phasebench.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.Work;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.Comments;
import org.phasebench.engine.table.Table;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.engine.validation.Validation;
import org.phasebench.io.table.TableReader;

/** Ranks methods against measurements. */
final class ValidateCommand implements Command {
    @Override
    public String name() {
        return "validate";
    }

    @Override
    public String operands() {
        return "[TASK] [--data FILE]";
    }

    @Override
    public String summary() {
        return "Rank methods against the bundled measurements, or your own";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.option("--data", "FILE", "Your measurements, as CSV or xlsx. Inputs for all rows may follow TASK.")
                .option("--measured", "HEADING[=OUTPUT]", "Read this column as a measured output.");
        TableOptions.declare(syntax);
        syntax.example("TASK").example("TASK --data rig.xlsx fluid=Ethanol --measured 'q=heatFlux [kW/m2]'");
    }

    @Override
    public Exit run(Call call) throws IOException {
        Optional<String> data = call.arguments().one("--data");
        List<String> unvalidated = new ArrayList<>();
        List<MeasuredTable> tables = data.isPresent() ? List.of(own(call, data.get())) : bundled(call, unvalidated);
        List<Validation> validations = new ArrayList<>();
        for (MeasuredTable table : tables) {
            List<MethodEntry> methods = methods(call, table.task());
            Progress progress = call.console().progress("Scoring " + table.name());
            for (Validation validation : Validation.of(table, methods, Work.allCores(), progress)) {
                validations.add(validation);
                if (call.format() == Format.TABLE) {
                    call.console().print(new ValidationPage(validation, new Shown(call.units())));
                    call.console().out().flush();
                }
            }
        }
        if (call.format() == Format.JSON) {
            Scores.writeJson(call.console().out(), validations);
        } else if (call.format() == Format.CSV) {
            Scores.writeCsv(call.console().out(), validations);
        }
        if (!unvalidated.isEmpty()) {
            String text = String.join(", ", unvalidated) + ": " + Validation.NOT_VALIDATED + ".";
            if (call.format() == Format.TABLE) {
                call.console().print(TextTable.wrap("", text));
            } else {
                call.console().tell(text);
            }
        }
        return sumUp(call, validations, data.isPresent());
    }

    static MeasuredTable own(Call call, String file) {
        TableOptions options = new TableOptions(call);
        List<Table> sheets = options.sheets(file);
        List<String> operands = call.arguments().operands();
        boolean named = !operands.isEmpty() && !operands.getFirst().contains("=");
        String id = named
                ? operands.getFirst()
                : sheets.stream()
                        .flatMap(sheet -> Comments.of(sheet).task().stream())
                        .findFirst()
                        .orElseThrow(() -> new BadUsage("TASK is missing, and " + file + " has no line '# task: ID'."));
        TaskEntry task = call.catalogue().task(id);
        MeasuredTable table = MeasuredTable.read(
                options.mapping(task, sheets, ColumnMapping.Purpose.MEASUREMENTS, named ? 1 : 0), Progress.NONE);
        table.notes().forEach(note -> call.console().tell(note.format(call.units()::format)));
        return table;
    }

    private static List<MeasuredTable> bundled(Call call, List<String> unvalidated) {
        for (String option : TableOptions.NAMES) {
            if (call.arguments().has(option)) {
                throw new BadUsage(option + " needs --data FILE.");
            }
        }
        for (String operand : call.arguments().operands()) {
            if (operand.matches("(?i).*\\.(csv|tsv|txt|xlsx)")) {
                throw new BadUsage("A file of measurements is given as --data " + operand + ".");
            }
        }
        List<TaskEntry> tasks = call
                .arguments()
                .optionalOperand()
                .map(id -> List.of(call.catalogue().task(id)))
                .orElseGet(call.catalogue()::tasks)
                .stream()
                .filter(task -> !methods(call, task).isEmpty())
                .toList();
        if (tasks.isEmpty() && call.arguments().has("--method")) {
            throw new BadUsage("No task has a method "
                    + String.join(" or ", call.arguments().all("--method")) + ".");
        }
        BundledData data = new BundledData(TableReader::bundled);
        List<MeasuredTable> tables = new ArrayList<>();
        for (TaskEntry task : tasks) {
            tables.addAll(data.tables(task));
            if (data.tables(task).isEmpty()) {
                unvalidated.add(task.id());
            }
        }
        return tables;
    }

    /** Over all tasks, {@code --method} picks the methods wherever they are. */
    private static List<MethodEntry> methods(Call call, TaskEntry task) {
        List<String> ids = call.arguments().all("--method");
        if (!call.arguments().operands().isEmpty() || call.arguments().has("--data") || ids.isEmpty()) {
            return call.methods(task, task.methods());
        }
        return task.methods().stream()
                .filter(method -> ids.contains(method.id()) || ids.contains(Call.ALL_METHODS))
                .toList();
    }

    private static Exit sumUp(Call call, List<Validation> validations, boolean own) {
        if (own && call.format() != Format.TABLE) {
            validations.forEach(validation -> validation
                    .unusable()
                    .forEach(reason -> call.console().tell("Not scored, " + reason.text(call.units()))));
        }
        boolean none = validations.stream()
                .flatMap(validation -> validation.ranking().stream())
                .allMatch(score -> score.all().rows() == 0);
        if (none && !validations.isEmpty()) {
            call.console().tell("No row could be scored.");
            return Exit.FAILED;
        }
        return Exit.DONE;
    }
}
