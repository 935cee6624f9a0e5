package org.phasebench.ui.validation;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Work;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.StudyEdits;
import org.phasebench.engine.study.CalibrationFit;
import org.phasebench.engine.study.calibration.CalibratedMethod;
import org.phasebench.engine.validation.Validation;
import org.phasebench.model.Calibration;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.study.StudyResultPane;
import org.phasebench.ui.widgets.FormDialog;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.work.Waiting;
import org.phasebench.ui.work.WorkBar;

/** Shows the multiplier that fits a method to measurements, and offers to keep it as a method of the project. */
final class CalibrationDialog extends FormDialog {
    static final String TITLE = "Calibrate";

    private final Validation validation;
    private final MethodEntry method;
    private Text name;
    private StudyResultPane results;
    private Optional<String> kept = Optional.empty();

    private CalibrationDialog(Validation validation, MethodEntry method) {
        super(TITLE, "Keep in the Project");
        this.validation = validation;
        this.method = method;
    }

    /** @return the id of the method that was kept */
    static Optional<String> ask(Validation validation, MethodEntry method) {
        Optional<String> objection = CalibrationFit.objection(validation.output());
        if (objection.isPresent()) {
            Prompts.inform(TITLE, validation.output().label() + " cannot be calibrated: " + objection.get());
            return Optional.empty();
        }
        CalibrationDialog dialog = new CalibrationDialog(validation, method);
        dialog.open();
        return dialog.kept;
    }

    @Override
    protected void fill(Composite area) {
        name = text(area, "&Name of the new method", method.definition().label() + ", calibrated");
        Composite body = new Composite(area, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(Look.characters(145), Look.characters(68))
                .applyTo(body);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        results = new StudyResultPane(body, 1, () -> method.id() + " calibration");
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(results);
        results.outdate(Waiting.CALCULATING);
        new WorkBar(body, results::outdate)
                .start(
                        progress -> new StudyResultPane.Prepared(CalibrationFit.of(
                                validation.table(), validation.output(), method, Work.allCores(), progress)),
                        fit -> {
                            results.show(fit, Optional.empty(), "");
                            allow(true);
                        });
    }

    @Override
    protected boolean startsAcceptable() {
        return false;
    }

    @Override
    protected boolean accept() {
        CalibratedMethod fitted = ((CalibrationFit) results.result().orElseThrow()).method();
        OpenProject project = OpenProjects.get().current().orElseGet(ProjectFiles::create);
        Edit edit = StudyEdits.addCalibration(
                project.model(), project.catalogue(), fitted.named(fitted.id(), name.getText()));
        project.execute(edit);
        kept = Optional.of(((Calibration) edit.subjects().getFirst()).getMethod());
        return true;
    }
}
