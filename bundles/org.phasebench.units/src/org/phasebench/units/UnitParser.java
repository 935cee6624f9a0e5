package org.phasebench.units;

import java.util.List;
import java.util.Locale;
import org.phasebench.units.Unit.Zero;

/** Reads a whole unit: its product of symbols, and what it says about its zero. */
final class UnitParser {
    private static final List<String> GAUGE = List.of("(gauge)", "gauge", "(g)", "(ü)", "g", "ü");
    private static final List<String> ABSOLUTE = List.of("(abs)", "absolute", "abs.", "abs", "(a)", "a");
    private static final List<String> DIFFERENTIAL = List.of("(d)", "d");
    private static final List<String> DELTA = List.of("delta_", "delta ", "delta", "Δ");
    private static final List<String> DEGREE = List.of("degrees", "degree", "deg.", "deg_", "deg", "°");
    private static final List<String> CELSIUS = List.of("°C", "C", "celsius");
    private static final List<String> FAHRENHEIT = List.of("°F", "F", "fahrenheit");
    private static final Dimension VISCOSITY = Dimension.PRESSURE.times(Dimension.TIME);
    private static final Dimension TENSION = Dimension.FORCE.over(Dimension.LENGTH);

    private final String typed;
    private final Dimension expected;
    private boolean delta;

    /** @param expected the dimension that settles a doubtful spelling, or null if any will do */
    UnitParser(String typed, Dimension expected) {
        this.typed = typed.strip();
        this.expected = expected;
    }

    Unit parse() {
        if (typed.length() > Quantities.LONGEST_TEXT) {
            throw new QuantityException(typed, "it is longer than " + Quantities.LONGEST_TEXT + " characters");
        }
        String text = tidy(Typography.plain(typed));
        if (text.isEmpty() || text.equals("-") || text.equals("1")) {
            return new Unit(typed, Measure.ONE, Zero.UNSTATED, 0);
        }
        Unit marked = markedPressure(text);
        if (marked != null) {
            return marked;
        }
        UnitReader reader = new UnitReader(withForce(text, Dimension.PRESSURE.equals(expected)), false);
        Measure measure = reader.read();
        if (reader.doubtful() && expected == null) {
            throw new QuantityException(typed, "the unit can be read in two ways; use brackets, as in kg/(m*s)");
        }
        if (reader.doubtful() && !measure.dimension().equals(expected)) {
            Measure literal = new UnitReader(text, true).read();
            measure = literal.dimension().equals(expected) ? literal : measure;
        }
        refuseMistakenPrefix(reader.symbols(), measure.dimension());
        double offset = offset(reader.symbols(), measure.dimension());
        return new Unit(typed, measure, delta ? Zero.DIFFERENCE : offset == 0 ? Zero.UNSTATED : Zero.SHIFTED, offset);
    }

    private double offset(List<String> symbols, Dimension dimension) {
        if (!dimension.equals(Dimension.TEMPERATURE)) {
            delta &= dimension.equals(Dimension.PRESSURE);
            return 0;
        }
        delta |= symbols.size() > 1;
        if (delta) {
            return 0;
        }
        return CELSIUS.contains(symbols.getFirst()) ? 273.15 : FAHRENHEIT.contains(symbols.getFirst()) ? 459.67 : 0;
    }

    /** One spelling for degrees, water columns and inches, and no delta marks. */
    private String tidy(String plain) {
        String text = plain.replace("H2O", "WC").replace("h2o", "WC").replace("''", "\"");
        if (text.startsWith("[") && text.endsWith("]")) {
            text = text.substring(1, text.length() - 1).strip();
        }
        if (text.equals("oC") || text.equals("oF")) {
            return text.replace('o', '°');
        }
        StringBuilder tidy = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int afterDelta = after(DELTA, text, at);
            int scale = after(DEGREE, text, at);
            scale += scale > at && text.startsWith(" ", scale) ? 1 : 0;
            if (afterDelta > at && afterDelta < text.length()) {
                delta = true;
                at = afterDelta;
            } else if (scale > at && scale < text.length() && "CFKRcfkr".indexOf(text.charAt(scale)) >= 0) {
                boolean spelledOut = Symbols.resolve(text.substring(scale)) != null && text.length() > scale + 1;
                tidy.append(spelledOut ? "" : "°")
                        .append(spelledOut ? text.charAt(scale) : Character.toUpperCase(text.charAt(scale)));
                at = scale + 1;
            } else {
                tidy.append(text.charAt(at++));
            }
        }
        return tidy.toString();
    }

    private static int after(List<String> words, String text, int at) {
        for (String word : words) {
            if (text.regionMatches(true, at, word, 0, word.length())) {
                return at + word.length();
            }
        }
        return at;
    }

    /** A pressure unit with a gauge, absolute or differential ending, or null. */
    private Unit markedPressure(String text) {
        if (delta || Symbols.resolve(text) != null) {
            return null;
        }
        Unit unit = marked(text, GAUGE, Zero.GAUGE);
        unit = unit != null ? unit : marked(text, ABSOLUTE, Zero.ABSOLUTE);
        return unit != null ? unit : marked(text, DIFFERENTIAL, Zero.DIFFERENCE);
    }

    private Unit marked(String text, List<String> endings, Zero zero) {
        for (String ending : endings) {
            int start = text.length() - ending.length();
            if (start > 0 && text.regionMatches(true, start, ending, 0, ending.length())) {
                String stem = text.substring(0, start).replace('_', ' ').strip();
                UnitReader reader = new UnitReader(withForce(stem, true), false);
                Measure measure = readOrOne(reader);
                if (measure.dimension().equals(Dimension.PRESSURE)) {
                    refuseMistakenPrefix(reader.symbols(), Dimension.PRESSURE);
                    return new Unit(typed, measure, zero, 0);
                }
            }
        }
        return null;
    }

    private static Measure readOrOne(UnitReader reader) {
        try {
            return reader.read();
        } catch (QuantityException | UnitReader.UnknownSymbol e) {
            return Measure.ONE;
        }
    }

    /** Pressure gauges print kg/cm² and lb/in² for the force. */
    private static String withForce(String text, boolean pressure) {
        return switch (pressure ? text.replace("^", "").toLowerCase(Locale.ROOT) : "") {
            case "kg/cm2" -> "at";
            case "lb/in2" -> "psi";
            default -> text;
        };
    }

    /** A slip of the shift key here would be a factor of 1e9. */
    private void refuseMistakenPrefix(List<String> symbols, Dimension dimension) {
        if (symbols.contains("mPa") && !dimension.equals(VISCOSITY)) {
            throw new QuantityException(typed, "mPa is a millipascal; did you mean MPa? Otherwise use Pa");
        }
        if (symbols.contains("MPa") && dimension.equals(VISCOSITY)) {
            throw new QuantityException(typed, "MPa is a megapascal; did you mean mPa*s?");
        }
        if (symbols.contains("MN") && dimension.equals(TENSION)) {
            throw new QuantityException(typed, "MN is a meganewton; did you mean mN/m?");
        }
    }
}
