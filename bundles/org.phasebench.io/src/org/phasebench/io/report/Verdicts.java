package org.phasebench.io.report;

import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.Provenance;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Origin;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.CriterionResult;
import org.phasebench.engine.project.Problem;
import org.phasebench.io.report.content.Item;
import org.phasebench.io.report.content.Tone;

/** The few words in which a state is told, the same wherever it appears. */
final class Verdicts {
    private Verdicts() {}

    static Item.Text of(Outcome outcome) {
        if (outcome.unsafeForDesign()) {
            return new Item.Text("NOT FOR DESIGN", Tone.BAD);
        }
        return switch (outcome.status()) {
            case OK -> new Item.Text("in range", Tone.GOOD);
            case OUT_OF_RANGE -> new Item.Text("OUT OF RANGE", Tone.DOUBTFUL);
            case NO_RESULT -> new Item.Text("NO RESULT", Tone.BAD);
            case INVALID -> new Item.Text("INVALID INPUT", Tone.BAD);
        };
    }

    /** All that is wrong with it, the gravest first, a line each. */
    static Item.Text of(CaseResult result) {
        Item.Text own = result.outcome().map(Verdicts::of).orElse(new Item.Text("PLUG-IN MISSING", Tone.BAD));
        if (result.status().hasNumbers() && result.hasFailed()) {
            return new Item.Text("CRITERION NOT MET" + (own.tone() == Tone.GOOD ? "" : "\n" + own.text()), Tone.BAD);
        }
        return own.tone() == Tone.GOOD && !result.problems().isEmpty()
                ? new Item.Text("in range,\nwith warnings", Tone.DOUBTFUL)
                : own;
    }

    static Item.Text of(CriterionResult criterion) {
        return switch (criterion.verdict()) {
            case FAIL -> new Item.Text("NOT MET", Tone.BAD);
            case UNKNOWN -> new Item.Text("NOT TESTED", Tone.BAD);
            case PASS ->
                criterion.value().causes().isEmpty()
                                && criterion.limit().causes().isEmpty()
                        ? new Item.Text("met", Tone.GOOD)
                        : new Item.Text("met, IN DOUBT", Tone.DOUBTFUL);
        };
    }

    static Item.Text of(Problem problem) {
        return problem.severity() == Problem.Severity.ERROR
                ? new Item.Text("ERROR", Tone.BAD)
                : new Item.Text("Warning", Tone.DOUBTFUL);
    }

    static Item.Text provenance(MethodEntry method) {
        Provenance provenance = method.definition().provenance();
        boolean unchecked = method.origin().inHouse() || provenance == Provenance.UNCONFIRMED;
        return new Item.Text(provenance.id(), unchecked ? Tone.STRONG : Tone.PLAIN);
    }

    /** The office's own plug-ins that a result rests on: for its method, a part of that, or a fluid. */
    static List<Origin> inHouse(Outcome outcome) {
        return outcome.origins().stream().filter(Origin::inHouse).toList();
    }

    /** The headline, or else the first output that the method gave. */
    static Optional<Field> leadingOutput(Outcome outcome) {
        return outcome.givenOutputs().stream().findFirst();
    }

    /** The label of an output or an input of the case, or else the name as it is. */
    static String label(CaseResult result, String name) {
        return result.task()
                .map(task -> task.definition())
                .flatMap(
                        task -> task.outputs().find(name).or(() -> task.inputs().find(name)))
                .map(Field::label)
                .orElse(name);
    }
}
