package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;

/** The inputs of a case, with the trouble that came in through their links. */
record CaseInputs(Inputs inputs, List<Inherited> inherited) implements Cell {
    /** One for each input without a value, and one for each case that is doubted, however many links lead to it. */
    List<Notice> notices(Outcome own) {
        List<Notice> notices = new ArrayList<>();
        Map<List<Object>, List<Inherited>> doubts = new LinkedHashMap<>();
        for (Inherited each : inherited) {
            if (each.isFailure()) {
                notices.add(each.notice(each.input()));
            } else if (!each.isEchoOf(own)) {
                doubts.computeIfAbsent(
                                List.of(each.cause().ownerId(), each.cause().type()), origin -> new ArrayList<>())
                        .add(each);
            }
        }
        for (List<Inherited> alike : doubts.values()) {
            List<String> names = alike.stream().map(Inherited::input).distinct().toList();
            String allButLast = String.join(", ", names.subList(0, names.size() - 1));
            notices.add(alike.getFirst()
                    .notice((allButLast.isEmpty() ? "" : "Each of " + allButLast + " and ") + names.getLast()));
        }
        return notices;
    }

    /**
     * @param beganHere true for a loop that did not converge at this very input
     * @param cameRound whether it began in this same case
     */
    record Inherited(String input, Cause cause, boolean beganHere, boolean cameRound) {
        /** Whether a loop has only brought back what the case says of itself. */
        private boolean isEchoOf(Outcome own) {
            return cameRound
                    && switch (cause.type()) {
                        case OUT_OF_RANGE -> own.status() == Status.OUT_OF_RANGE;
                        case UNSAFE_FOR_DESIGN -> own.unsafeForDesign();
                        default -> true;
                    };
        }

        boolean isFailure() {
            return cause.type().compareTo(Cause.Type.NO_RESULT) >= 0;
        }

        private Notice notice(String affected) {
            Notice.Level level = switch (cause.type()) {
                case OUT_OF_RANGE -> Notice.Level.RANGE;
                case UNSAFE_FOR_DESIGN, OVERRIDDEN -> Notice.Level.WARNING;
                case NO_RESULT, INVALID, MISSING_PLUGIN -> Notice.Level.FAILURE;
            };
            return new Notice(level, input, beganHere ? cause.reason() : cause.downstream(affected));
        }
    }

    Answer answer(MethodEntry method, Detail detail) {
        return new Answer(this, method.calculate(inputs, detail));
    }
}
