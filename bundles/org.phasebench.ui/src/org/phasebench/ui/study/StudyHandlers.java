package org.phasebench.ui.study;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.engine.project.Address;
import org.phasebench.engine.project.GoalEdits;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.StudyEdits;
import org.phasebench.engine.project.Value;
import org.phasebench.engine.study.Uncertainty;
import org.phasebench.model.Case;
import org.phasebench.model.Goal;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.SolveStudy;
import org.phasebench.model.Study;
import org.phasebench.model.SweepStudy;
import org.phasebench.model.UncertaintyStudy;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.commands.Placement;
import org.phasebench.ui.commands.ProjectHandler;
import org.phasebench.ui.editor.CaseEditor;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.inputs.InputForm;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.work.WorkBar;

/** The commands that begin a study, and those that keep a case solved. */
public final class StudyHandlers {
    private static final ProjectFactory FACTORY = ProjectFactory.eINSTANCE;

    private StudyHandlers() {}

    /** The case in view, or else the project's first. */
    private static Optional<Case> subject(OpenProject project) {
        return StudyEditor.caseInView()
                .filter(model -> EcoreUtil.isAncestor(project.model(), model))
                .or(() -> Projects.cases(project.model()).stream().findFirst());
    }

    private static Optional<CaseEditor> caseInFront(OpenProject project) {
        return CaseEditors.active()
                .filter(editor ->
                        editor.live().project() == project && editor.form().isPresent());
    }

    private static String inputInUse(OpenProject project) {
        return caseInFront(project)
                .flatMap(CaseEditor::form)
                .flatMap(InputForm::rowInUse)
                .map(row -> row.field().name())
                .orElse("");
    }

    /** Asks for the first value to vary, and watches the main output of the case in front. */
    private abstract static class NewStudy extends ProjectHandler {
        private final String question;
        private final String kind;
        private final Spot.Use varying;
        private final Spot.Use use;

        NewStudy(String question, String kind, Spot.Use varying, Spot.Use use) {
            this.varying = varying;
            this.question = question;
            this.kind = kind;
            this.use = use;
        }

        abstract Study make(Spot varied, Spot watched);

        @Override
        protected boolean appliesTo(OpenProject project) {
            return subject(project).isPresent();
        }

        @Override
        protected void run(OpenProject project) {
            ProjectResults results = project.currentResults();
            String subject = subject(project).orElseThrow().getId();
            Spot.pick(question, results, Address.of(subject, inputInUse(project)), varying)
                    .ifPresent(varied -> {
                        Spot watched = Stream.of(subject, varied.address().ownerId())
                                .flatMap(id -> results.findCase(id).stream())
                                .flatMap(owner -> Spot.of(owner, use))
                                .filter(spot -> !spot.address().equals(varied.address()))
                                .min(Comparator.comparing(spot -> spot.value() instanceof Value.Missing))
                                .orElse(varied);
                        Study study = make(varied, watched);
                        study.setWatched(watched.pointing(FACTORY.createPointer()));
                        project.execute(StudyEdits.add(
                                project.model(),
                                kind + " " + (watched.owner().isEmpty() ? watched.label() : watched.owner()),
                                study));
                        Placement.reveal(study);
                        StudyEditor.open(project, study);
                    });
        }
    }

    public static final class NewSweep extends NewStudy {
        public NewSweep() {
            super(SweepForm.VARY, "Sweep of", Spot.Use.VARIED, Spot.Use.WATCHED);
        }

        @Override
        Study make(Spot varied, Spot watched) {
            SweepStudy study = FACTORY.createSweepStudy();
            study.getVariations().add(Suggestions.variation(varied, FACTORY.createVariation()));
            return study;
        }
    }

    public static final class NewSolve extends NewStudy {
        public NewSolve() {
            super(SolveForm.SEEK, "Solve", Spot.Use.VARIED, Spot.Use.WATCHED_NUMBER);
        }

        @Override
        Study make(Spot varied, Spot watched) {
            SolveStudy study = FACTORY.createSolveStudy();
            study.setUnknown(varied.pointing(FACTORY.createPointer()));
            study.setTarget(Suggestions.target(watched));
            return study;
        }
    }

    public static final class NewUncertainty extends NewStudy {
        public NewUncertainty() {
            super(UncertaintyForm.TOLERATE, "Uncertainty of", Spot.Use.TOLERATED, Spot.Use.WATCHED_NUMBER);
        }

        @Override
        Study make(Spot varied, Spot watched) {
            UncertaintyStudy study = FACTORY.createUncertaintyStudy();
            study.getTolerances().add(Suggestions.tolerance(varied, FACTORY.createTolerance()));
            study.setSamples(Uncertainty.USUAL_SAMPLES);
            study.setSeed(Uncertainty.USUAL_SEED);
            return study;
        }
    }

    public static final class KeepSolved extends ProjectHandler {
        @Override
        protected boolean appliesTo(OpenProject project) {
            return caseInFront(project).isPresent();
        }

        @Override
        protected void run(OpenProject project) {
            Case owner = subject(project).orElseThrow();
            Goal fresh = FACTORY.createGoal();
            fresh.setInput(inputInUse(project));
            GoalDialog.ask(project, owner, Objects.requireNonNullElse(owner.getGoal(), fresh), owner.getMethod());
        }
    }

    public static final class StopSolving extends ProjectHandler {
        @Override
        protected boolean appliesTo(OpenProject project) {
            return caseInFront(project)
                    .map(editor -> editor.live().model().getGoal())
                    .isPresent();
        }

        @Override
        protected void run(OpenProject project) {
            project.execute(GoalEdits.stopSolving(subject(project).orElseThrow()));
        }
    }

    public static final class StopCalculating extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            WorkBar.stopAll();
            return null;
        }
    }
}
