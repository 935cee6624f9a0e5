package org.phasebench.engine.project;

import java.util.List;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;

/** The inputs of a case, with the trouble that came in through their links. */
record CaseInputs(Inputs inputs, List<Inherited> inherited) implements Cell {
    /** @param beganHere true for a loop that did not converge at this very input */
    record Inherited(String input, Cause cause, boolean beganHere) {
        boolean isFailure() {
            return cause.type() != Cause.Type.OUT_OF_RANGE && cause.type() != Cause.Type.UNSAFE_FOR_DESIGN;
        }

        Notice notice() {
            Notice.Level level = switch (cause.type()) {
                case OUT_OF_RANGE -> Notice.Level.RANGE;
                case UNSAFE_FOR_DESIGN -> Notice.Level.WARNING;
                case NO_RESULT, INVALID, MISSING_PLUGIN -> Notice.Level.FAILURE;
            };
            return new Notice(level, input, beganHere ? cause.reason() : cause.downstream(input));
        }
    }

    Answer answer(MethodEntry method, Detail detail) {
        return new Answer(this, method.calculate(inputs, detail));
    }
}
