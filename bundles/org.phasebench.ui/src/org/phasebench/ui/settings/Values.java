package org.phasebench.ui.settings;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.engine.project.Cause;
import org.phasebench.engine.project.Value;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Words;

/** The values of a project in words, in the current units. */
public final class Values {
    private Values() {}

    public static String text(Value value) {
        return value instanceof Value.Missing
                ? Words.NOTHING
                : value.show(Environment.get().units());
    }

    /** A choice or a method goes by its label, and a blank is a dash. */
    public static String text(Field field, Value value) {
        if (value instanceof Value.Word word) {
            return word.word().equals(Field.NONE) ? Words.NOTHING : label(field, word.word());
        }
        return text(value);
    }

    private static String label(Field field, String word) {
        return field.methodOf()
                .flatMap(Environment.get().catalogue()::findTask)
                .flatMap(task -> task.findMethod(word))
                .map(method -> method.definition().label())
                .orElseGet(() -> Words.label(field, word));
    }

    /** Why a value is missing or in doubt, naming where that began unless it is the owner itself. */
    public static Optional<String> trouble(Value value, String ownerId) {
        return value.causes().stream()
                .findFirst()
                .map(cause -> cause.ownerId().equals(ownerId) && value instanceof Value.Missing
                        ? Words.sentence(Words.of(cause.reason()))
                        : origin(cause));
    }

    public static String origin(Cause cause) {
        return "rests on '" + cause.ownerName() + "', which "
                + switch (cause.type()) {
                    case OUT_OF_RANGE -> "is out of range";
                    case UNSAFE_FOR_DESIGN -> "is unsafe for design";
                    case OVERRIDDEN -> "overrides a property";
                    case NO_RESULT -> "has no result";
                    case INVALID -> "is invalid";
                    case MISSING_PLUGIN -> "lacks its plug-in";
                };
    }

    public static Color colour(Value value) {
        return value instanceof Value.Missing ? Look.error() : value.causes().isEmpty() ? Look.ink() : Look.warning();
    }

    /** From its id: "temperature difference". */
    static String label(Kind kind) {
        return kind.id().equals(kind.unit()) ? kind.unit() : spaced(kind.id());
    }

    static String spaced(String camelCase) {
        return camelCase.replaceAll("(?=\\p{Upper})", " ").toLowerCase(Locale.ROOT);
    }
}
