package org.phasebench.ui.settings;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.phasebench.api.Field;
import org.phasebench.engine.Progress;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.CriterionResult;
import org.phasebench.engine.project.Value;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Words;

/** One criterion of a case, in words. */
record CriterionRow(int index, CaseResult owner) {
    CriterionResult result() {
        return owner.criteria().get(index);
    }

    private Optional<Field> field() {
        return owner.task().stream()
                .flatMap(task -> CaseEdits.testableFields(task).stream())
                .filter(each -> each.name().equals(result().name()))
                .findFirst();
    }

    private String show(Value value) {
        return field().map(field -> Values.text(field, value)).orElseGet(() -> Values.text(value));
    }

    String statement() {
        return field().map(Field::label).orElse(result().name()) + " " + CriterionResult.symbolOf(result().relation())
                + " " + show(result().limit());
    }

    String standing() {
        CriterionResult result = result();
        if (result.verdict() == CriterionResult.Verdict.UNKNOWN) {
            return "Cannot be tested"
                    + Stream.of(result.limit(), result.value())
                            .filter(Value.Missing.class::isInstance)
                            .findFirst()
                            .map(missing ->
                                    ": " + Words.of(missing.causes().getFirst().reason()))
                            .orElse("");
        }
        return (passes() ? "Met: " : "Fails: ")
                + show(result.value())
                + result.relativeMargin()
                        .or(result::margin)
                        .map(margin -> ", margin " + Words.signed(margin))
                        .orElse("")
                + (isDoubtful() ? ", in doubt" : "");
    }

    /** Needs the comparison of the methods to have been calculated. */
    String vote() {
        CriterionResult.Vote vote = owner.vote(result(), Progress.NONE);
        if (vote.inRange() == 0) {
            return result().verdict() == CriterionResult.Verdict.UNKNOWN ? "" : "no method in range";
        }
        return vote.passing() + " of " + vote.inRange() + " in range pass";
    }

    private boolean passes() {
        return result().verdict() == CriterionResult.Verdict.PASS;
    }

    /** Whether the verdict rests on a number that is out of range, unsafe for design or from an overridden property. */
    private boolean isDoubtful() {
        return !result().value().causes().isEmpty()
                || !result().limit().causes().isEmpty();
    }

    String icon() {
        return !passes() ? "error" : isDoubtful() ? "warning" : "ok";
    }

    Color colour() {
        return !passes() ? Look.error() : isDoubtful() ? Look.warning() : Look.ink();
    }
}
