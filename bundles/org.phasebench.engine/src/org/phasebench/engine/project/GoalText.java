package org.phasebench.engine.project;

import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.TaskEntry;
import org.phasebench.model.Goal;
import org.phasebench.model.RootChoice;

/**
 * A {@link Goal} that cannot change.
 *
 * @param target named after the output that must meet it
 */
record GoalText(String input, SettingText target, RootChoice root, String near, String from, String to) {
    static GoalText of(Goal goal) {
        return new GoalText(
                goal.getInput(), SettingText.of(goal), goal.getRoot(), goal.getNear(), goal.getFrom(), goal.getTo());
    }

    boolean solves(String name) {
        return input.equalsIgnoreCase(name);
    }

    /** Whether solving leaves this either-or alternative blank. */
    boolean displaces(TaskEntry task, Field field) {
        return CaseText.alternatives(task, field).stream().anyMatch(other -> solves(other.name()));
    }

    /** @throws InvalidInput unless the task has such a number */
    Field unknown(TaskEntry task) {
        Field field = task.input(input);
        if (!field.isNumeric()) {
            throw new InvalidInput(input, "it is not a number, so it cannot be solved for.");
        }
        return field;
    }

    /** @throws InvalidInput unless the task gives such a number */
    Field output(TaskEntry task) {
        return task.definition().outputs().fields().stream()
                .filter(field -> field.isNumeric() && field.name().equalsIgnoreCase(target.name()))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInput(input, "{} has no output '{}' that is a number.", task.id(), target.name()));
    }
}
