package org.phasebench.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.api.Amount;
import org.phasebench.engine.project.Address;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.ProjectEdits;
import org.phasebench.engine.study.SolveResult;
import org.phasebench.engine.study.StudyPlan;
import org.phasebench.engine.study.StudyTable;
import org.phasebench.model.Case;
import org.phasebench.model.Goal;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.RootChoice;
import org.phasebench.model.SolveStudy;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.Words;
import org.phasebench.units.Numbers;
import org.phasebench.units.Unit;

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
        button("Use the Root", this::use)
                .setToolTipText("Puts the selected root in place of the present value, and chooses its method");
        button("Keep the Case Solved…", this::keep).setToolTipText("With the root that is selected in the table");
        methodList();
    }

    /** A line of the table. */
    private record Line(SolveResult solved, SolveResult.Answer answer, int index) {
        Optional<Amount> root() {
            return answer.found().stream()
                    .skip(index)
                    .findFirst()
                    .map(found -> solved.unknown().kind().of(found.root().value()));
        }
    }

    private List<Line> lines() {
        return editor.results().result().orElse(null) instanceof SolveResult solved
                ? solved.answers().stream()
                        .flatMap(answer -> IntStream.range(
                                        0, Math.max(1, answer.found().size()))
                                .mapToObj(index -> new Line(solved, answer, index)))
                        .toList()
                : List.of();
    }

    private Optional<Line> selected() {
        return editor.results().table().selected().stream()
                .mapToObj(lines()::get)
                .findFirst();
    }

    private Optional<Case> watchedCase() {
        return Projects.findCase(project.model(), plan().watched().ownerId());
    }

    /** Sets the value once, however many links lie between it and the target. */
    void use() {
        Optional<Line> line = selected()
                .or(() -> lines().stream()
                        .findFirst()
                        .filter(first -> first.answer().found().size() == 1));
        Optional<Amount> root = line.flatMap(Line::root);
        if (root.isEmpty()) {
            Prompts.inform("Use the Root", "Select a root in the table first.");
            return;
        }
        Unit unit = Environment.get().units().unit(root.get().kind());
        Entry entry = Entry.typed(
                (Numbers.format(unit.fromSi(root.get().value()), StudyTable.INPUT_DIGITS) + " " + unit.symbol())
                        .strip());
        Address unknown = unknown();
        Edit setting = Projects.findCase(project.model(), unknown.ownerId())
                .map(owner -> CaseEdits.setInput(owner, project.catalogue(), unknown.field(), entry))
                .orElseGet(() -> ProjectEdits.setParameter(
                        project.model().getParameters().stream()
                                .filter(each -> each.getId().equals(unknown.ownerId()))
                                .findFirst()
                                .orElseThrow(),
                        entry));
        CompoundCommand both = new CompoundCommand(CompoundCommand.MERGE_COMMAND_ALL, setting.getLabel());
        line.get()
                .answer()
                .variant()
                .method()
                .ifPresent(method -> both.appendIfCanExecute(
                        CaseEdits.chooseMethod(watchedCase().orElseThrow(), method)));
        both.appendIfCanExecute(setting);
        project.execute(both);
    }

    /** Offers the method and the root of the selected row. */
    void keep() {
        Address watched = plan().watched();
        Optional<Case> owner =
                watchedCase().filter(each -> each.getId().equals(unknown().ownerId()));
        if (owner.isEmpty()) {
            if (Prompts.ask(
                            GoalDialog.TITLE,
                            "A case can be kept solved only for one of its own inputs, and here the two values do not belong to one case. You can put the root in place of the present value instead.",
                            "&Use the Root")
                    == 0) {
                use();
            }
            return;
        }
        Goal goal = ProjectFactory.eINSTANCE.createGoal();
        goal.setInput(unknown().field());
        goal.setName(watched.field());
        goal.setValue(study.getTarget());
        goal.setFrom(study.getFrom());
        goal.setTo(study.getTo());
        Optional<Line> line = selected();
        line.ifPresent(each -> aim(goal, each.solved(), each.answer().found(), each.index()));
        String method = line.map(each -> each.answer().variant().id())
                .orElse(owner.get().getMethod());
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
