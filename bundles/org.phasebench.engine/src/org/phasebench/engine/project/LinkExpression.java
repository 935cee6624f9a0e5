package org.phasebench.engine.project;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasebench.api.Amount;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.units.UnitSet;

/** The expression of a link. */
record LinkExpression(List<Mention> mentions) {
    private static final Pattern MENTION = Pattern.compile("(?:\\[([^\\]]+)]\\.(?:([a-z0-9-]+)\\.)?)?(\\p{L}\\w*)");

    static LinkExpression parse(String text) {
        Matcher found = MENTION.matcher(text);
        if (!found.matches()) {
            throw new InvalidInput("link", "'{}' does not name one input, output or parameter.", text);
        }
        return new LinkExpression(List.of(new Mention(
                Objects.toString(found.group(1), ""),
                Objects.toString(found.group(2), ""),
                found.group(3),
                0,
                text.length())));
    }

    static List<Mention> mentionsIn(String text) {
        return Names.attempt(() -> parse(text).mentions()).orElse(List.of());
    }

    static boolean isParameterName(String name) {
        return mentionsIn(name).stream().anyMatch(Mention::isParameter);
    }

    static String literal(Amount amount) {
        return TypedText.of(amount, UnitSet.SI);
    }

    boolean isPlainMention() {
        return true;
    }

    Amount evaluate(List<Amount> given, Optional<Kind> wanted, double atmosphere) {
        Kind kind = wanted.orElse(given.get(0).kind());
        if (!Kinds.fit(given.get(0).kind(), kind)) {
            throw new InvalidInput(
                    "link", "it gives a {}, but a {} is needed.", given.get(0).kind(), kind);
        }
        return kind.of(given.get(0).value());
    }
}
