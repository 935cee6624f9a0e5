package org.phasebench.engine.study.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasebench.api.Amount;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;

/**
 * Where a function of one value meets a target.
 *
 * @param found ascending
 * @param jumps where it passes the target without meeting it
 * @param reach the least and the most that it gave; empty if it gave nothing
 * @param searched the first and the last value that it gave anything for, or else all that was tried
 * @param complete false if the search was cut short, so that there may be more roots
 */
public record Roots(
        double target,
        List<Root> found,
        List<Jump> jumps,
        Optional<Interval> reach,
        Interval searched,
        boolean complete) {

    /** @param upTo above the value if the function stays on the target that far; otherwise the value itself */
    public record Root(double value, double upTo) {
        public boolean isStretch() {
            return upTo > value;
        }

        public Message describe(Kind kind) {
            return isStretch()
                    ? Message.of("anything from {} to {}", kind.of(value), kind.of(upTo))
                    : Message.of("{}", kind.of(value));
        }
    }

    /** Two neighbouring values, and what the function gives at each. */
    public record Jump(double from, double to, double before, double after) {}

    /** A share of the greatest value, below which the least tells only where the search stopped. */
    private static final double NEGLIGIBLE = 1e-20;

    private static final int MOST_JUMPS_TOLD = 3;

    public Roots {
        found = List.copyOf(found);
        jumps = List.copyOf(jumps);
    }

    /** What a user must know besides the roots: what can be reached if there is none, and each jump. */
    public Optional<Message> remark(String input, Kind inputKind, String output, Kind outputKind) {
        return joined(Stream.concat(
                miss(input, output, outputKind).stream(), details(input, inputKind, outputKind).stream()));
    }

    /** The first part of the remark, which methods have in common. */
    public Optional<Message> miss(String input, String output, Kind outputKind) {
        return found.isEmpty()
                ? Optional.of(Message.of("No {} gives {} = {}.", input, output, outputKind.of(target)))
                : Optional.empty();
    }

    /** The rest of the remark. */
    public Optional<Message> details(String input, Kind inputKind, Kind outputKind) {
        List<Message> sentences = new ArrayList<>();
        if (found.isEmpty()) {
            Message span = Message.of("from {} to {}", inputKind.of(searched.min()), inputKind.of(searched.max()));
            sentences.add(reach.map(values -> values.min() == values.max()
                            ? Message.of("It is {} for every {} {}.", outputKind.of(values.min()), input, span)
                            : Message.of(
                                    "It reaches {} to {}, for {} {}.",
                                    values.min() > 0 && values.min() < NEGLIGIBLE * values.max()
                                            ? Message.of("almost {}", outputKind.of(0))
                                            : outputKind.of(values.min()),
                                    outputKind.of(values.max()),
                                    input,
                                    span))
                    .orElse(Message.of("Nothing that was tried, {}, has a result.", span)));
        }
        for (Jump jump : jumps.subList(0, Math.min(jumps.size(), MOST_JUMPS_TOLD))) {
            boolean wholeStep = jump.to() - jump.from() == 1;
            Amount before = outputKind.of(jump.before());
            Amount after = outputKind.of(jump.after());
            sentences.add(
                    wholeStep
                            ? Message.of(
                                    "The target lies between two whole numbers: {} gives {}, and {} gives {}.",
                                    inputKind.of(jump.from()),
                                    before,
                                    inputKind.of(jump.to()),
                                    after)
                            : Message.of(
                                    "At {} it jumps over the target, from {} to {}.",
                                    inputKind.of(jump.from()),
                                    before,
                                    after));
        }
        if (!complete) {
            sentences.add(Message.of("The output is too ragged to search in full, so narrow the range."));
        }
        return joined(sentences.stream());
    }

    private static Optional<Message> joined(Stream<Message> sentences) {
        return sentences.reduce((first, next) -> Message.of("{} {}", first, next));
    }

    /** Such as "10 K, 50 K and 900 K". There must be a root. */
    public Message list(Kind kind) {
        Message text = found.getFirst().describe(kind);
        for (int i = 1; i < found.size(); i++) {
            text = Message.of(
                    i == found.size() - 1 ? "{} and {}" : "{}, {}",
                    text,
                    found.get(i).describe(kind));
        }
        return text;
    }
}
