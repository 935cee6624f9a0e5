package org.phasebench.units;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private static final int SHORTEST_PART = 4;
    private static final int MOST_SLIPS = 3;

    private Spelling() {}

    /**
     * The candidate that is the fewest slips away, ignoring case; failing that, the shortest that contains the text.
     * Empty if none is close. Of equals, the first wins.
     */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        String wanted = typed.strip().toLowerCase(Locale.ROOT);
        int fewest = Math.min(MOST_SLIPS, (wanted.length() + 1) / 3) + 1;
        String nearest = null;
        String containing = null;
        for (String candidate : candidates) {
            String name = candidate.toLowerCase(Locale.ROOT);
            int slips = Math.abs(name.length() - wanted.length()) < fewest ? slips(wanted, name) : fewest;
            if (slips < fewest) {
                fewest = slips;
                nearest = candidate;
            }
            if (wanted.length() >= SHORTEST_PART
                    && name.contains(wanted)
                    && (containing == null || candidate.length() < containing.length())) {
                containing = candidate;
            }
        }
        return Optional.ofNullable(nearest != null ? nearest : containing);
    }

    /** Letters added, dropped, changed or swapped with a neighbour. */
    private static int slips(String a, String b) {
        int[][] rows = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] previous = rows[(i + 2) % 3];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                if (i == 0) {
                    row[j] = j;
                    continue;
                }
                int change = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
                }
            }
        }
        return rows[a.length() % 3][b.length()];
    }
}
