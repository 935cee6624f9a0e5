package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.api.Message;

/**
 * Where trouble began. It travels down the links unchanged.
 *
 * @param ownerId the id of a case or a parameter
 * @param field the input at fault, or empty
 */
public record Cause(Type type, String ownerId, String ownerName, String field, Message reason) {
    /** The first three leave numbers, and the rest none. */
    public enum Type {
        OUT_OF_RANGE,
        UNSAFE_FOR_DESIGN,
        OVERRIDDEN,
        NO_RESULT,
        INVALID,
        MISSING_PLUGIN
    }

    /** Keeps a long chain of doubtful cases from carrying a list as long as itself. */
    private static final int MOST_CARRIED = 5;

    /** The first few of each type, without repeats. */
    static List<Cause> merge(List<Cause> first, List<Cause> second) {
        if (first.isEmpty() || second.isEmpty() || first.equals(second)) {
            return first.isEmpty() ? second : first;
        }
        List<Cause> all = new ArrayList<>(first);
        int[] alike = new int[Type.values().length];
        first.forEach(cause -> alike[cause.type.ordinal()]++);
        for (Cause cause : second) {
            if (alike[cause.type.ordinal()] < MOST_CARRIED && !all.contains(cause)) {
                alike[cause.type.ordinal()]++;
                all.add(cause);
            }
        }
        return List.copyOf(all);
    }

    /** Whether marking a link to iterate would mend it. */
    public boolean isLoop() {
        return reason.template().equals(Loop.REFUSAL);
    }

    boolean isAt(String owner, String input) {
        return ownerId.equals(owner) && field.equals(input);
    }

    /** As it is told further down, at the input or limit that is affected. */
    Message downstream(String affected) {
        String template = switch (type) {
            case OUT_OF_RANGE -> "{} rests on '{}', which is out of range. {}";
            case UNSAFE_FOR_DESIGN -> "{} rests on '{}', which is unsafe for design. {}";
            case OVERRIDDEN -> "{} rests on '{}', which overrides a property. {}";
            case NO_RESULT, INVALID, MISSING_PLUGIN -> "{} has no value because of '{}': {}";
        };
        return Message.of(
                template, affected, ownerName, field.isEmpty() ? reason : Message.of("{}: {}", field, reason));
    }
}
