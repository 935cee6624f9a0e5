package org.phasebench.engine;

import org.phasebench.api.InvalidInput;
import org.phasebench.api.Message;
import org.phasebench.units.UnitSet;

/**
 * Something that the user is told with a result.
 *
 * @param input the name of the input that it is about, or empty
 */
public record Notice(Level level, String input, Message message) {
    /** From the gravest down. */
    public enum Level {
        /** Impossible or unreadable input. */
        INVALID,
        /** Why there is no result. */
        FAILURE,
        /** A broken limit of the method's range. */
        RANGE,
        WARNING,
        /** What a method says with every result, and so no fault of one case. */
        CAUTION,
        REMARK
    }

    public static Notice of(InvalidInput fault) {
        return new Notice(Level.INVALID, fault.input(), fault.reason());
    }

    /** The whole sentence, for a place that is not beside the input's own field. */
    public String text(UnitSet units) {
        String sentence = message.format(units::format);
        return level == Level.INVALID && !input.isEmpty() ? input + ": " + sentence : sentence;
    }
}
