package org.phasebench.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a statement may begin with, before its colon. */
enum Keyword {
    TASK,
    METHOD,
    NAME,
    VERSION,
    AUTHOR,
    SOURCE,
    ACCURACY,
    NOTE,
    WARNING,
    REMARK,
    NO_RESULT,
    RANGE,
    PROPERTIES,
    USE,
    UNKNOWN,
    SOLVE,
    EXAMPLE;

    static Optional<Keyword> find(String typed) {
        String word = typed.toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", " ");
        return Arrays.stream(values()).filter(each -> each.word().equals(word)).findFirst();
    }

    static List<String> words() {
        return Arrays.stream(values()).map(Keyword::word).toList();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    boolean takesFreeText() {
        return compareTo(NO_RESULT) <= 0;
    }

    boolean takesCondition() {
        return compareTo(WARNING) >= 0 && compareTo(RANGE) <= 0;
    }
}
