package org.phasebench.engine.project;

import java.util.Optional;
import org.phasebench.api.Amount;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.model.Relation;

/**
 * How one criterion stands.
 *
 * @param name of the output or input that it tests
 */
public record CriterionResult(String name, Relation relation, String description, Value value, Value limit) {
    /** Lets a value that equals its limit do so although a change of units has moved its last digits. */
    private static final double ROUNDING = 1e-12;

    /** A criterion that cannot be tested is not met. */
    public enum Verdict {
        PASS,
        FAIL,
        UNKNOWN
    }

    /** Of the methods that are in range, fit for design and give the value, how many meet the limit. */
    public record Vote(int passing, int inRange) {}

    public Verdict verdict() {
        int order;
        if (value instanceof Value.Quantity && limit instanceof Value.Quantity) {
            double gap = value.number() - limit.number();
            order = Math.abs(gap) <= ROUNDING * Math.abs(limit.number()) ? 0 : (int) Math.signum(gap);
        } else if (value instanceof Value.Word given && limit instanceof Value.Word wanted && !isOrdering()) {
            order = given.word().compareTo(wanted.word());
        } else {
            return Verdict.UNKNOWN;
        }
        boolean met = switch (relation) {
            case BELOW -> order < 0;
            case AT_MOST -> order <= 0;
            case ABOVE -> order > 0;
            case AT_LEAST -> order >= 0;
            case EQUAL_TO -> order == 0;
            case OTHER_THAN -> order != 0;
        };
        return met ? Verdict.PASS : Verdict.FAIL;
    }

    private boolean isOrdering() {
        return relation != Relation.EQUAL_TO && relation != Relation.OTHER_THAN;
    }

    /** How far the value is on the safe side of the limit; negative on the other. */
    public Optional<Amount> margin() {
        if (!isOrdering() || !(value instanceof Value.Quantity quantity) || !(limit instanceof Value.Quantity)) {
            return Optional.empty();
        }
        boolean upper = relation == Relation.BELOW || relation == Relation.AT_MOST;
        double margin = upper ? limit.number() - value.number() : value.number() - limit.number();
        return Optional.of(Kinds.differenceOf(quantity.amount().kind()).of(margin));
    }

    /** The margin as a share of the limit. Empty for a temperature, where a ratio would mislead, and a limit of 0. */
    public Optional<Amount> relativeMargin() {
        boolean temperature = value instanceof Value.Quantity quantity
                && quantity.amount().kind().equals(Kind.TEMPERATURE);
        return margin().filter(margin -> !temperature && limit.number() != 0)
                .map(margin -> Kind.PERCENTAGE.of(margin.value() / Math.abs(limit.number())));
    }

    /** Such as "moisture &lt; 0.02 %". */
    public Message statement() {
        return Message.of("{} {} {}", name, symbolOf(relation), shown(limit));
    }

    public static String symbolOf(Relation relation) {
        return switch (relation) {
            case BELOW -> "<";
            case AT_MOST -> "≤";
            case ABOVE -> ">";
            case AT_LEAST -> "≥";
            case EQUAL_TO -> "=";
            case OTHER_THAN -> "≠";
        };
    }

    /** Why it is not met; empty if it is. */
    Optional<Message> complaint() {
        if (verdict() != Verdict.UNKNOWN) {
            return verdict() == Verdict.PASS
                    ? Optional.empty()
                    : Optional.of(Message.of("The criterion {} fails: it is {}.", statement(), shown(value)));
        }
        Message reason = Message.of("it is {}, which is not a number.", shown(value));
        if (limit instanceof Value.Missing(Cause cause)) {
            reason = cause.downstream("its limit");
        } else if (value instanceof Value.Missing(Cause cause)) {
            reason = cause.reason();
        }
        return Optional.of(Message.of("The criterion on {} cannot be tested: {}", name, reason));
    }

    private static Object shown(Value given) {
        return switch (given) {
            case Value.Quantity quantity -> quantity.amount();
            case Value.Word word -> word.word();
            case Value.Missing missing -> "?";
        };
    }
}
