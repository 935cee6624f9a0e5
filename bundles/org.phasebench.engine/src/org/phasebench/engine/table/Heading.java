package org.phasebench.engine.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasebench.api.Field;
import org.phasebench.units.QuantityException;
import org.phasebench.units.Units;

/**
 * The text above a column, taken apart.
 *
 * @param measured whether it says so, as in "Heat flux, measured"
 */
record Heading(String text, String name, String unit, boolean measured) {
    private static final int LONGEST = 200;
    private static final Pattern MEASURED =
            Pattern.compile("(?i)^measured[\\s_]*|[\\s,_]*(\\(measured\\)|measured)(?=\\s*($|[\\[(]))");
    private static final Pattern SQUARE = Pattern.compile("(.*?)\\[(.*)]");
    private static final Pattern ROUND = Pattern.compile("(.*?)\\((.*)\\)");
    private static final Pattern BEFORE_UNIT = Pattern.compile("\\s+in\\s+|[\\s,/_]+");
    private static final List<String> NO_UNIT = List.of("-", "\u2013", "\u2014", "--");

    static Heading of(String written, List<Field> fields) {
        String text = written.substring(0, Math.min(written.length(), LONGEST)).replaceAll("[\\s\\h]+", " ");
        Heading whole = split(text, text, false, fields);
        String rest = MEASURED.matcher(text).replaceFirst("");
        return whole.isKnown(fields) || rest.equals(text) ? whole : split(text, rest, true, fields);
    }

    private static Heading split(String text, String rest, boolean measured, List<Field> fields) {
        Matcher square = SQUARE.matcher(rest);
        if (square.matches()) {
            return new Heading(text, square.group(1).strip(), bare(square.group(2)), measured);
        }
        // "Quality (%)" and "Quality" are one name to the matcher, so a unit is looked for first.
        Matcher gap = BEFORE_UNIT.matcher(rest);
        while (gap.find()) {
            String name = rest.substring(0, gap.start());
            String unit = bare(rest.substring(gap.end()));
            if (FieldNames.find(name, fields)
                    .filter(field -> suits(unit, field))
                    .isPresent()) {
                return new Heading(text, name, unit, measured);
            }
        }
        Matcher round = ROUND.matcher(rest);
        if (round.matches() && fields.stream().noneMatch(field -> field.label().equalsIgnoreCase(rest))) {
            return new Heading(text, round.group(1).strip(), bare(round.group(2)), measured);
        }
        return new Heading(text, rest, rest.endsWith("%") ? "%" : "", measured);
    }

    boolean isKnown(List<Field> fields) {
        return FieldNames.find(name, fields).isPresent();
    }

    /** With the cell below it, in a row of units. */
    Heading over(String unitCell) {
        String below = bare(unitCell);
        if (below.isEmpty() || below.equals(unit)) {
            return this;
        }
        // Two different units are kept together, so that they are refused and neither is guessed.
        String both = unit.isEmpty() ? below : unit + " or " + below;
        return new Heading(text + " [" + below + "]", name, both, measured);
    }

    /** A unit without the brackets round it; empty for a dash. */
    static String bare(String written) {
        String unit = written.strip();
        boolean round = unit.startsWith("(") && unit.endsWith(")") && !unit.contains(")/(");
        if (round || unit.startsWith("[") && unit.endsWith("]")) {
            unit = unit.substring(1, unit.length() - 1).strip();
        }
        return NO_UNIT.contains(unit) ? "" : unit;
    }

    private static boolean suits(String unit, Field field) {
        return field.isNumeric() && objection(unit, field).isEmpty();
    }

    /** Why a field's numbers cannot be in this unit. */
    static Optional<String> objection(String unit, Field field) {
        try {
            Units.parse(unit, field.kind());
            return Optional.empty();
        } catch (QuantityException e) {
            return Optional.of(e.getMessage());
        }
    }
}
