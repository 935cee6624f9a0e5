package org.phasebench.ui.study;

import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.engine.project.Kinds;
import org.phasebench.model.Tolerance;
import org.phasebench.model.Variation;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Words;
import org.phasebench.units.Numbers;
import org.phasebench.units.Unit;

/** What a study starts with for a value that has just been picked, so that it shows something at once. */
final class Suggestions {
    private static final int POINTS = 21;
    private static final int ROUND_DIGITS = 2;
    private static final int FULL_DIGITS = 6;
    private static final double KELVINS = 10;

    private Suggestions() {}

    /** From half to twice the value, within what is possible. */
    static Variation variation(Spot spot, Variation variation) {
        double value = spot.value().number();
        Kind kind = spot.kind().orElseThrow();
        boolean level = kind.equals(Kind.TEMPERATURE) || value == 0 && kind.equals(Kind.TEMPERATURE_DIFFERENCE);
        double reach = level ? KELVINS : 1;
        boolean scaled = !level && value != 0;
        variation.setFrom(end(spot, scaled ? Math.min(value / 2, value * 2) : value - reach));
        variation.setTo(end(spot, scaled ? Math.max(value / 2, value * 2) : value + reach));
        variation.setPoints(variation.isSetPoints() ? variation.getPoints() : POINTS);
        variation.setLogarithmic(false);
        return spot.pointing(variation);
    }

    private static String end(Spot spot, double wanted) {
        double value = spot.value().number();
        if (Double.isNaN(value)) {
            return "";
        }
        Unit unit = Environment.get().units().unit(spot.kind().orElseThrow());
        boolean whole = spot.field()
                .filter(field -> field.type() == Field.Type.WHOLE_NUMBER)
                .isPresent();
        double round = whole
                ? Math.rint(wanted)
                : unit.toSi(Double.parseDouble(Numbers.format(
                        unit.fromSi(wanted), spot.kind().equals(Optional.of(Kind.TEMPERATURE)) ? ROUND_DIGITS : 1)));
        Optional<Interval> broken = spot.field().map(Field::bounds).filter(bounds -> !bounds.contains(round));
        double edge = broken.map(bounds -> Math.clamp(round, bounds.min(), bounds.max()))
                .orElse(round);
        return typed(
                spot,
                broken.filter(bounds -> !bounds.contains(edge)).isPresent() ? (value + edge) / 2 : edge,
                FULL_DIGITS);
    }

    static Tolerance tolerance(Spot spot, Tolerance tolerance) {
        Kind kind = spot.kind().orElseThrow();
        boolean noShare = kind.equals(Kind.TEMPERATURE) || spot.value().number() == 0;
        tolerance.setPlusMinus(noShare ? ("1 " + Words.unit(Kinds.differenceOf(kind))).strip() : "5 %");
        tolerance.setDistribution(tolerance.getDistribution());
        return spot.pointing(tolerance);
    }

    /** What it comes to now. */
    static String target(Spot spot) {
        return Double.isNaN(spot.value().number())
                ? ""
                : typed(spot, spot.value().number(), ROUND_DIGITS + 1);
    }

    private static String typed(Spot spot, double si, int digits) {
        Unit unit = Environment.get().units().unit(spot.kind().orElseThrow());
        return (Numbers.format(unit.fromSi(si), digits) + " " + unit.symbol()).strip();
    }
}
