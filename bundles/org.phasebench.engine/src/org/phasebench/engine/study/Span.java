package org.phasebench.engine.study;

import org.phasebench.api.InvalidInput;
import org.phasebench.units.Quantities;

/** Two ends as they were typed, such as {@code 1 bar..10 bar}. An end may be empty. */
public record Span(String from, String to) {
    public static final Span OPEN = new Span("", "");

    /** @throws InvalidInput unless it is {@code FROM..TO} */
    public static Span parse(String name, String text) {
        String[] ends = text.split("\\.\\.", -1);
        if (ends.length != 2 || text.contains("...")) {
            throw new InvalidInput(name, "'{}' is not of the form FROM..TO, as in '1 bar..10 bar'.", text);
        }
        return new Span(ends[0].strip(), ends[1].strip());
    }

    /** In SI, as they stand, so the first may be the greater. NaN for an empty end. */
    double[] read(Factor factor) {
        return new double[] {end(factor, from, to), end(factor, to, from)};
    }

    /** In "1..10 bar" the bare number is SI by the rule, and bar by habit, so neither is guessed. */
    private double end(Factor factor, String text, String other) {
        if (text.isBlank()) {
            return Double.NaN;
        }
        double value = factor.read(text);
        if (!other.isBlank() && Quantities.split(text).unit().isEmpty()) {
            factor.read(other);
            String unit = Quantities.split(other).unit();
            if (factor.read(text + " " + unit) != value) {
                String si = factor.kind().unit().isEmpty() ? "-" : factor.kind().unit();
                throw new InvalidInput(
                        factor.called(),
                        "only one end has a unit, and a bare number would be SI. Write '{}', or '{}' if that is meant.",
                        withUnit(text, unit),
                        withUnit(text, si));
            }
        }
        return value;
    }

    private String withUnit(String bareEnd, String unit) {
        return from.equals(bareEnd) ? from + " " + unit + ".." + to : from + ".." + to + " " + unit;
    }
}
