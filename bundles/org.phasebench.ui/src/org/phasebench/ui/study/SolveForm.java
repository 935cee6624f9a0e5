package org.phasebench.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.engine.project.Address;
import org.phasebench.engine.study.SolveResult;
import org.phasebench.engine.study.StudyPlan;
import org.phasebench.model.Case;
import org.phasebench.model.Goal;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.RootChoice;
import org.phasebench.model.SolveStudy;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.Words;

/** What is sought, the target that it must meet, and where to look. */
final class SolveForm extends StudyForm<SolveStudy> {
    static final String SEEK = "Value to Solve For";

    private final StudyEditor editor;

    SolveForm(Composite parent, OpenProject project, SolveStudy study, StudyEditor editor) {
        super(parent, project, study);
        this.editor = editor;
    }

    @Override
    int parts() {
        return 1;
    }

    private Address unknown() {
        return ((StudyPlan.OfSolve) plan()).unknown();
    }

    @Override
    void fill() {
        heading("Solve for");
        picker(SEEK, this::unknown, Spot.Use.VARIED, (copy, spot) -> {
            if (!spot.address().equals(unknown())) {
                copy.setUnknown(spot.pointing(ProjectFactory.eINSTANCE.createPointer()));
                copy.setFrom("");
                copy.setTo("");
            }
        });
        heading("So that");
        watchedPicker(Spot.Use.WATCHED_NUMBER, (copy, spot) -> {
            if (!spot.address().equals(plan().watched())) {
                copy.setTarget(Suggestions.target(spot));
            }
        });
        quantity(
                "Equals",
                () -> spot(plan().watched(), Spot.Use.WATCHED).map(Spot::unit).orElse(""),
                SolveStudy::getTarget,
                SolveStudy::setTarget);
        heading("Search");
        Supplier<String> unit =
                () -> spot(unknown(), Spot.Use.VARIED).map(Spot::unit).orElse("");
        quantity("From", unit, SolveStudy::getFrom, SolveStudy::setFrom).setMessage("the least that is possible");
        quantity("To", unit, SolveStudy::getTo, SolveStudy::setTo).setMessage("the most that is possible");
        button("Keep the Case Solved…", this::keep).setToolTipText("With the root that is selected in the table");
        methodList();
    }

    /** Offers the method and the root of the selected row. */
    void keep() {
        Address watched = plan().watched();
        Optional<Case> owner = Projects.findCase(project.model(), watched.ownerId())
                .filter(each -> each.getId().equals(unknown().ownerId()));
        if (owner.isEmpty()) {
            Prompts.inform(
                    GoalDialog.TITLE,
                    "A case can be kept solved for one of its own inputs, with a target for one of its own outputs. Here the two values do not belong to one case.");
            return;
        }
        Goal goal = ProjectFactory.eINSTANCE.createGoal();
        goal.setInput(unknown().field());
        goal.setName(watched.field());
        goal.setValue(study.getTarget());
        goal.setFrom(study.getFrom());
        goal.setTo(study.getTo());
        String method = owner.get().getMethod();
        int row = editor.results().table().selected().orElse(-1);
        if (editor.results().result().orElse(null) instanceof SolveResult solved) {
            for (SolveResult.Answer answer : solved.answers()) {
                if (row >= 0 && row < Math.max(1, answer.found().size())) {
                    method = answer.variant().id();
                    aim(goal, solved, answer.found(), row);
                }
                row -= Math.max(1, answer.found().size());
            }
        }
        GoalDialog.ask(project, owner.get(), goal, method);
    }

    private static void aim(Goal goal, SolveResult solved, List<SolveResult.Found> roots, int index) {
        if (roots.size() > 1) {
            goal.setRoot(
                    index == 0
                            ? RootChoice.LOWEST
                            : index == roots.size() - 1 ? RootChoice.HIGHEST : RootChoice.NEAREST);
            goal.setNear(
                    Words.of(solved.unknown().kind().of(roots.get(index).root().value())));
        }
    }
}
