package org.phasebench.ui.study;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Work;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.ParameterResult;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.engine.study.SavedStudy;
import org.phasebench.engine.study.StudyPlan;
import org.phasebench.model.Case;
import org.phasebench.model.SolveStudy;
import org.phasebench.model.Study;
import org.phasebench.model.SweepStudy;
import org.phasebench.model.UncertaintyStudy;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.PlainEditor;
import org.phasebench.ui.editor.PlainInput;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.work.Waiting;
import org.phasebench.ui.work.WorkBar;

/** One study: what it asks on the left, and on the right what that comes to as the project now stands. */
public final class StudyEditor extends PlainEditor {
    private static final String ID = "org.phasebench.ui.studyEditor";

    private record StudyInput(OpenProject project, Study model) implements PlainInput {
        @Override
        public String getName() {
            return model.getName();
        }
    }

    /** All that a result rests on. The results of a case that has not changed are the same object as before. */
    private record Basis(
            StudyPlan plan,
            Catalogue catalogue,
            double atmosphere,
            List<CaseResult> cases,
            List<ParameterResult> parameters) {}

    private StudyInput input;
    private StudyForm<?> form;
    private StudyResultPane results;
    private WorkBar work;
    private Optional<Basis> basis = Optional.empty();

    public static StudyEditor open(OpenProject project, Study study) {
        return CaseEditors.open(new StudyInput(project, study), ID, StudyEditor.class);
    }

    /** The one in front. */
    public static Optional<StudyEditor> active() {
        return CaseEditors.active(StudyEditor.class);
    }

    /** The case in front, or the one that the study in front watches. */
    public static Optional<Case> caseInView() {
        return CaseEditors.active()
                .map(editor -> editor.live().model())
                .or(() -> active().flatMap(editor -> Projects.findCase(
                        editor.project().model(), editor.form.plan().watched().ownerId())));
    }

    @Override
    public void createPartControl(Composite parent) {
        input = (StudyInput) getEditorInput();
        SashForm sides = Look.panes(new SashForm(parent, SWT.HORIZONTAL));
        form = switch (study()) {
            case SweepStudy sweep -> new SweepForm(sides, project(), sweep);
            case SolveStudy solve -> new SolveForm(sides, project(), solve, this);
            default -> new UncertaintyForm(sides, project(), (UncertaintyStudy) study());
        };
        Composite right = Look.panel(sides);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(right);
        results = new StudyResultPane(right, form instanceof UncertaintyForm ? 2 : 1, study()::getName);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(results);
        work = new WorkBar(right, results::outdate);
        sides.setWeights(25, 75);
        if (form instanceof SolveForm solve) {
            results.table().onOpen("&Keep the Case Solved…", row -> solve.keep());
        }
        OpenProjects.get().onChange().add(sides, this::followModel);
        OpenProjects.get().onResults().add(sides, this::followResults);
        Environment.get().onUnits().add(sides, form::refresh);
        CaseEditors.follow(getSite().getPage(), sides, live -> followResults());
        sides.addListener(SWT.Activate, event -> OpenProjects.get().setCurrent(project()));
        results.outdate(Waiting.CALCULATING);
        form.refresh();
    }

    private boolean isInProject() {
        return OpenProjects.get().ownerOf(study()).filter(project()::equals).isPresent();
    }

    private void followModel() {
        if (isInProject()) {
            setPartName(study().getName());
            form.refresh();
        } else {
            getSite().getPage().closeEditor(this, false);
        }
    }

    private void followResults() {
        if (!isInProject()) {
            return;
        }
        form.refresh();
        Optional<ProjectResults> now =
                project().results().filter(each -> !project().isStale());
        if (now.isEmpty()) {
            postpone(project()
                    .breakdown()
                    .map(cause -> "The project could not be calculated: " + cause)
                    .orElse(Waiting.CALCULATING));
            return;
        }
        SavedStudy saved = SavedStudy.of(study());
        ProjectSnapshot snapshot = now.get().snapshot();
        Optional<Basis> wanted = Optional.of(new Basis(
                saved.plan(),
                snapshot.catalogue(),
                snapshot.atmosphere(),
                now.get().cases(),
                now.get().parameters()));
        if (wanted.equals(basis)) {
            return;
        } else if (!getSite().getPage().isPartVisible(this)) {
            // A hidden study must not slow the typing in a case.
            postpone(Waiting.CALCULATING);
            return;
        }
        basis = wanted;
        Optional<CaseResult> watched = now.get().findCase(saved.plan().watched().ownerId());
        work.start(
                progress -> new StudyResultPane.Prepared(saved.run(snapshot, Work.allCores(), progress)),
                prepared -> results.show(
                        prepared,
                        watched.flatMap(CaseResult::task),
                        watched.map(CaseResult::methodId).orElse("")));
    }

    private void postpone(String why) {
        basis = Optional.empty();
        work.drop();
        results.outdate(why);
    }

    @Override
    public void setFocus() {
        OpenProjects.get().setCurrent(project());
        form.takeFocus();
    }

    public OpenProject project() {
        return input.project();
    }

    public Study study() {
        return input.model();
    }

    public StudyResultPane results() {
        return results;
    }
}
