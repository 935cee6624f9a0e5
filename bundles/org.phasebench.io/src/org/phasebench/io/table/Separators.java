package org.phasebench.io.table;

import java.util.List;
import java.util.regex.Pattern;

/** Finds what parts the cells of a text table. */
final class Separators {
    /** For a table of one column, whose commas are decimal ones. */
    static final char NONE = '\t';

    /** In order of preference: a comma is the likeliest to be there for another reason. */
    private static final String CANDIDATES = "\t;|,";

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern QUANTITY = Pattern.compile("\\s*+[-+\u2212]?[.,]?\\d[\\d.,]*+[^\t;|,]*+");

    private Separators() {}

    /**
     * Counting separators is misled by decimal commas and by remarks full of semicolons. The right one is that which
     * parts a header and sets the most numbers free.
     */
    static char find(List<String> lines) {
        char best = NONE;
        long bestScore = 0;
        for (char candidate : CANDIDATES.toCharArray()) {
            long score = score(lines, candidate);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static long score(List<String> lines, char separator) {
        Pattern splitter = Pattern.compile(String.valueOf(separator), Pattern.LITERAL);
        boolean partsHeader = false;
        long numbers = 0;
        int partedLines = 0;
        for (String line : lines) {
            String[] cells = splitter.split(unquoted(line), -1);
            if (cells.length > 1) {
                int here = 0;
                for (String cell : cells) {
                    here += QUANTITY.matcher(cell).matches() ? 1 : 0;
                }
                partsHeader |= 2 * here < cells.length;
                numbers += here;
                partedLines++;
            }
        }
        return partsHeader ? numbers * (lines.size() + 1) + partedLines : 0;
    }

    /** Puts a plain number or word in the place of each quoted cell. */
    private static String unquoted(String line) {
        return QUOTED.matcher(line).replaceAll(quoted -> {
            String inside = line.substring(quoted.start() + 1, quoted.end() - 1);
            return QUANTITY.matcher(inside).matches() ? "0" : "x";
        });
    }
}
