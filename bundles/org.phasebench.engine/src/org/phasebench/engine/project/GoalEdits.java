package org.phasebench.engine.project;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.TaskEntry;
import org.phasebench.model.Case;
import org.phasebench.model.Goal;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.ProjectPackage;
import org.phasebench.model.RootChoice;
import org.phasebench.model.tree.Projects;
import org.phasebench.units.UnitSet;

/** Keeps a case solved for one of its inputs. Giving that input a value, by {@link CaseEdits#setInput}, ends it. */
public final class GoalEdits {

    /**
     * Which root to take, and where to look. Each value is as typed, and may be empty.
     *
     * @param near what the {@linkplain RootChoice#NEAREST nearest} root is nearest to
     */
    public record Search(RootChoice root, String near, String from, String to) {
        /** Leaves the case without a result if there are several roots. */
        public static final Search ONLY = of(RootChoice.ONLY);

        public static Search of(RootChoice root) {
            return new Search(root, "", "", "");
        }
    }

    private GoalEdits() {}

    /** The input, and its either-or alternatives, lose their links. */
    public static Edit solveFor(
            Case owner, Catalogue catalogue, String input, String output, Entry target, Search search) {
        TaskEntry task = CaseEdits.taskOf(owner, catalogue);
        Project project = Links.projectOf(owner);
        Goal goal = Links.filled(project, ProjectFactory.eINSTANCE.createGoal(), output, target);
        goal.setInput(input);
        goal.setRoot(search.root());
        goal.setNear(search.near().strip());
        goal.setFrom(search.from().strip());
        goal.setTo(search.to().strip());
        Field unknown;
        try {
            unknown = GoalText.of(goal).unknown(task);
            goal.setName(GoalText.of(goal).output(task).name());
        } catch (InvalidInput e) {
            throw new RefusedEdit(e.getMessage());
        }
        goal.setInput(unknown.name());
        Edit edit = new Edit("Solve for " + unknown.label(), owner);
        Stream.concat(Stream.of(unknown), CaseText.alternatives(task, unknown).stream())
                .forEach(field -> Projects.findInput(owner, field.name())
                        .filter(setting -> setting.getLink() != null)
                        .ifPresent(setting -> Links.enter(
                                        edit, project, setting, Entry.typed(TypedText.ofDefault(field, UnitSet.METRIC)))
                                .tell(List.of("The link of " + field.name() + " is removed."))));
        return edit.set(owner, ProjectPackage.Literals.CASE__GOAL, goal);
    }

    /** The input goes back to what was last typed in it. */
    public static Edit stopSolving(Case owner) {
        return new Edit("Stop solving", owner).set(owner, ProjectPackage.Literals.CASE__GOAL, null);
    }

    /** Adds to an edit that sets this input what keeps the solving from overruling it. */
    static void yieldTo(Edit edit, Case owner, TaskEntry task, Field input, boolean blank) {
        Optional.ofNullable(owner.getGoal())
                .map(GoalText::of)
                .filter(goal -> goal.solves(input.name()) || !blank && goal.displaces(task, input))
                .ifPresent(goal -> edit.set(owner, ProjectPackage.Literals.CASE__GOAL, null)
                        .tell(List.of("The case is no longer solved for " + goal.input() + ".")));
    }
}
