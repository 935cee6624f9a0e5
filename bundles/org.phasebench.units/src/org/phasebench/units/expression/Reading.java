package org.phasebench.units.expression;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.units.expression.Type.Level;

/**
 * One way to read a part of an expression. There are several when it holds a literal such as 40 °C, which may be a
 * temperature or a difference.
 *
 * @param sample its value with arbitrary numbers for the names, by which {@code (m1*T1 + m2*T2) / (m1 + m2)} is found
 *     to have weight 1
 * @param weight how far it moves when the zero of the scale moves by one: 1 for a temperature, 0 for a difference, 2
 *     for a sum of two temperatures, NaN if unknown
 */
record Reading(Node node, double sample, double weight, History history) {
    private static final double ROUNDING = 1e-9;

    /**
     * What went into a reading.
     *
     * @param shifted the Celsius and Fahrenheit literals that it takes as temperatures
     * @param doubt a literal on which an equally good reading disagrees, or null
     * @param gauge a gauge pressure in it, or null
     * @param physical whether its weight has passed through another dimension, as in {@code 2 σ T / (r ρ h)}
     */
    record History(List<Syntax> shifted, Syntax doubt, Syntax gauge, boolean physical) {
        static final History NONE = new History(List.of(), null, null, false);

        History and(History other) {
            List<Syntax> all = new ArrayList<>(shifted);
            all.addAll(other.shifted);
            return new History(
                    all,
                    doubt != null ? doubt : other.doubt,
                    gauge != null ? gauge : other.gauge,
                    physical || other.physical);
        }

        History inOtherDimension(boolean weighted) {
            return new History(shifted, doubt, null, weighted);
        }

        /** This history, in doubt if its rival takes any literal differently. */
        History despite(History rival) {
            Syntax found = doubt != null ? doubt : rival.doubt;
            found = found != null ? found : missingFrom(rival);
            return new History(shifted, found != null ? found : rival.missingFrom(this), gauge, physical);
        }

        private Syntax missingFrom(History other) {
            for (Syntax literal : shifted) {
                if (other.shifted.stream().noneMatch(taken -> taken == literal)) {
                    return literal;
                }
            }
            return null;
        }
    }

    static Reading of(Node node, double sample, Level level) {
        double weight = level == Level.UNKNOWN ? Double.NaN : level == Level.ABSOLUTE ? 1 : 0;
        return new Reading(node, sample, weight, History.NONE);
    }

    Level level() {
        return weight == 0 ? Level.RELATIVE : Math.abs(weight - 1) < ROUNDING ? Level.ABSOLUTE : Level.UNKNOWN;
    }

    /** Whether it is surely a temperature or a pressure, or a multiple of one. */
    boolean isOnScale() {
        return Math.abs(weight) > 0 && !history.physical;
    }

    boolean weighsAs(Reading other) {
        return Double.compare(weight, other.weight) == 0
                || Math.abs(weight - other.weight) <= ROUNDING * Math.abs(weight);
    }

    Reading despite(Reading rival) {
        // 80 °C - 20 °C is 60 K however it is read.
        boolean agreed = node instanceof Node.Constant own
                && rival.node instanceof Node.Constant other
                && Math.abs(own.value() - other.value()) <= ROUNDING * Math.abs(own.value())
                && rival.history.doubt == null;
        return new Reading(
                node, sample, weighsAs(rival) ? weight : Double.NaN, agreed ? history : history.despite(rival.history));
    }
}
