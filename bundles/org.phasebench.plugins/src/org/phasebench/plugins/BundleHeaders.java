package org.phasebench.plugins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What a bundle's manifest says. It is read by hand because the command line has no OSGi classes. */
record BundleHeaders(UnaryOperator<String> headers) {
    private static final int VERSION_PARTS = 3;

    /** A bundle or a package, with its attributes and directives. */
    record Clause(String name, Map<String, String> parameters) {
        String get(String key) {
            return parameters.getOrDefault(key, "");
        }
    }

    String get(String header) {
        String value = headers.apply(header);
        return value == null ? "" : value.strip();
    }

    String name() {
        return get("Bundle-SymbolicName").split(";", 2)[0].strip();
    }

    List<Clause> clauses(String header) {
        List<Clause> clauses = new ArrayList<>();
        for (String clause : split(get(header), ',')) {
            Map<String, String> parameters = new HashMap<>();
            for (String part : split(clause, ';')) {
                String[] halves = part.split(":?=", 2);
                if (halves.length == 2) {
                    parameters.put(
                            halves[0].strip(), halves[1].replace("\"", "").strip());
                } else {
                    clauses.add(new Clause(part, parameters));
                }
            }
        }
        return clauses;
    }

    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || text.charAt(i) == separator && !quoted) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            } else if (text.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        parts.removeIf(String::isEmpty);
        return parts;
    }

    /** @param range such as {@code [1.0,2)}, or the least version, or empty for any */
    static boolean allows(String range, String version) {
        if (!range.startsWith("[") && !range.startsWith("(")) {
            return Arrays.compare(numbers(version), numbers(range)) >= 0;
        }
        if (!range.matches(".[^,]+,[^,]+[\\])]")) {
            throw new IllegalArgumentException("'" + range + "' in its manifest is no range of versions");
        }
        String[] ends = range.substring(1, range.length() - 1).split(",");
        int fromLower = Arrays.compare(numbers(version), numbers(ends[0]));
        int fromUpper = Arrays.compare(numbers(version), numbers(ends[1]));
        return (range.startsWith("[") ? fromLower >= 0 : fromLower > 0)
                && (range.endsWith("]") ? fromUpper <= 0 : fromUpper < 0);
    }

    /** Without the qualifier. */
    static int[] numbers(String version) {
        if (!version.strip().matches("(\\d{1,9}(\\.\\d{1,9}(\\.\\d{1,9}(\\.[\\w-]+)?)?)?)?")) {
            throw new IllegalArgumentException("'" + version + "' in its manifest is no version, such as 1.2.0");
        }
        String[] parts = version.isBlank() ? new String[0] : version.strip().split("\\.");
        int[] numbers = new int[VERSION_PARTS];
        for (int i = 0; i < Math.min(parts.length, VERSION_PARTS); i++) {
            numbers[i] = Integer.parseInt(parts[i]);
        }
        return numbers;
    }
}
