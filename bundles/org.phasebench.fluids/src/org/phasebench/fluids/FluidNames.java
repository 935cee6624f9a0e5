package org.phasebench.fluids;

import java.util.List;

/** Reads the names of fluids as people type them. */
final class FluidNames {
    /** What may stand for the R of a refrigerant number. */
    private static final List<String> REFRIGERANT_PREFIXES =
            List.of("refrigerant", "freon", "hcfc", "cfc", "hfc", "hfo", "pfc");

    private FluidNames() {}

    /** Letters and digits alone, in lower case: {@code Freon-114}, {@code R 114} and {@code r114} are one key. */
    static String key(String name) {
        StringBuilder kept = new StringBuilder();
        for (char each : name.toCharArray()) {
            if (each >= '₀' && each <= '₉') {
                kept.append(each - '₀');
            } else if (Character.isLetterOrDigit(each)) {
                kept.append(Character.toLowerCase(each));
            }
        }
        String key = kept.toString();
        for (String prefix : REFRIGERANT_PREFIXES) {
            if (key.startsWith(prefix)) {
                String number = key.substring(prefix.length());
                return number.startsWith("r") ? number : "r" + number;
            }
        }
        return key;
    }

    /** Refrigerant numbers in the 400s and 500s are kept for blends. */
    static boolean isBlend(String key) {
        return key.matches("r[45]\\d\\d[a-z]?");
    }
}
