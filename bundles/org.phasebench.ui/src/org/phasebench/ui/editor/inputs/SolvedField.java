package org.phasebench.ui.editor.inputs;

import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.phasebench.api.Field;
import org.phasebench.engine.project.Cause;
import org.phasebench.engine.project.Solution;
import org.phasebench.engine.project.Value;
import org.phasebench.model.Goal;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Words;
import org.phasebench.units.Numbers;
import org.phasebench.units.Unit;

/** What a field shows while its case is kept solved for it, or for its either-or alternative. */
record SolvedField(LiveCase live, Goal goal, Field field) {
    private static final int DIGITS = 6;

    static Optional<SolvedField> of(LiveCase live, Field field) {
        Goal goal = live.model().getGoal();
        return goal == null
                ? Optional.empty()
                : live.task()
                        .flatMap(task -> task.definition().inputs().find(goal.getInput()))
                        .filter(unknown -> unknown.name().equals(field.name())
                                || unknown.either().isPresent()
                                        && unknown.either().equals(field.either()))
                        .map(unknown -> new SolvedField(live, goal, field));
    }

    private Optional<Solution> solution() {
        return live.answers()
                .flatMap(answers -> answers.result().solution())
                .filter(solution -> solution.input().name().equals(field.name()));
    }

    /** The root, in place of what was last typed; empty if there is none. */
    String text() {
        Unit unit = Environment.get().units().unit(field.kind());
        return solution()
                .map(solution -> solution.value().number())
                .filter(Double::isFinite)
                .map(root -> (Numbers.format(unit.fromSi(root), DIGITS) + " " + unit.text()).strip())
                .orElse("");
    }

    FieldNote note() {
        if (!goal.getInput().equals(field.name())) {
            return new FieldNote("Blank, because its alternative is solved for", Look.faint(), Look.faint());
        }
        String target =
                goal.getLink() == null ? goal.getValue() : goal.getLink().getExpression();
        String aim = solution().map(solution -> solution.output().label()).orElse(goal.getName()) + " = " + target;
        if (live.isStale() || solution().isEmpty()) {
            return new FieldNote("Solving for " + aim + "…", Look.link(), Look.link());
        }
        Solution solution = solution().get();
        if (solution.value() instanceof Value.Missing(Cause cause)) {
            return new FieldNote("Not solved for " + aim + ". " + Words.of(cause.reason()), Look.error(), Look.error());
        }
        String doubt =
                solution.warning().map(warning -> Words.of(warning) + " ").orElse("");
        Color colour = doubt.isEmpty() ? Look.link() : Look.warning();
        return new FieldNote("Solved so that " + aim + ". " + doubt + "Type a value to stop solving.", colour, colour);
    }
}
