package org.phasebench.engine.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.phasebench.api.Field;
import org.phasebench.units.Spelling;

/** Matches the names that people give columns with fields. */
final class FieldNames {
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final int SHORTEST_ABBREVIATION = 3;

    private FieldNames() {}

    /** Without case, accents, spaces and punctuation. */
    static String plain(String name) {
        String letters = NOT_A_LETTER
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("");
        return letters.toLowerCase(Locale.ROOT).replace("vapor", "vapour");
    }

    /** The field of this name, or the only one with this label. */
    static Optional<Field> find(String name, List<Field> fields) {
        String wanted = plain(name);
        List<Field> labelled = new ArrayList<>();
        for (Field field : fields) {
            if (field.name().equalsIgnoreCase(wanted)) {
                return Optional.of(field);
            }
            if (plain(field.label()).equals(wanted)) {
                labelled.add(field);
            }
        }
        return labelled.size() == 1 ? Optional.of(labelled.getFirst()) : Optional.empty();
    }

    /** The field that this may be a misspelling, an abbreviation, a longer name or the symbol of. */
    static Optional<Field> resembled(String name, List<Field> fields) {
        String wanted = plain(name);
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        List<String> spellings = new ArrayList<>();
        for (Field field : fields) {
            spellings.add(plain(field.name()));
            spellings.add(plain(field.label()));
        }
        List<String> words = words(name);
        return Spelling.nearest(wanted, spellings)
                .map(nearest -> fields.get(spellings.indexOf(nearest) / 2))
                .or(() -> fields.stream()
                        .filter(field -> wanted.equals(plain(field.symbol()))
                                || sharesWords(words, words(field.name()))
                                || sharesWords(words, words(field.label())))
                        .findFirst());
    }

    private static boolean sharesWords(List<String> typed, List<String> proper) {
        return !typed.isEmpty()
                && (typed.stream().allMatch(word -> proper.stream().anyMatch(full -> abbreviates(word, full)))
                        || proper.stream().allMatch(full -> typed.stream().anyMatch(word -> abbreviates(word, full))));
    }

    private static boolean abbreviates(String word, String full) {
        return word.equals(full) || word.length() >= SHORTEST_ABBREVIATION && full.startsWith(word);
    }

    private static List<String> words(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(FieldNames::plain)
                .toList();
    }
}
