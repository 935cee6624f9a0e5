package org.phasebench.units.expression;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.units.Dimension;
import org.phasebench.units.expression.Type.Level;

/** A part of an expression whose dimension is known, with the readings that are still open. */
record Term(Syntax source, Dimension dimension, List<Reading> readings) implements Value {
    private static final int MOST_READINGS = 12;

    /** Readings of one weight can never be told apart again, so they become one; so do too many to follow. */
    Term {
        List<Reading> distinct = new ArrayList<>();
        for (Reading reading : readings) {
            if (reading.node() instanceof Node.Constant constant && !Double.isFinite(constant.value())) {
                throw new ExpressionException(source.span(), "this has no finite value");
            }
            int twin = 0;
            while (twin < distinct.size() && !distinct.get(twin).weighsAs(reading)) {
                twin++;
            }
            if (twin == distinct.size()) {
                distinct.add(reading);
            } else {
                distinct.set(twin, distinct.get(twin).despite(reading));
            }
        }
        readings = distinct.size() > MOST_READINGS ? List.of(merge(distinct)) : distinct;
    }

    static Term constant(Syntax source, double value) {
        return new Term(source, Dimension.NONE, List.of(Reading.of(new Node.Constant(value), value, Level.RELATIVE)));
    }

    /** A value that is known only when the expression is calculated. Equal seeds stand for equal values. */
    static Term variable(Syntax source, Node node, Type.Quantity type, int seed) {
        double sample = 0.3 + 0.6 * Math.abs(Math.sin(seed + 0.5) * 1e4 % 1);
        return new Term(source, type.dimension(), List.of(Reading.of(node, sample, type.level())));
    }

    static Reading merge(List<Reading> readings) {
        Reading merged = readings.getFirst();
        for (Reading reading : readings) {
            merged = merged.despite(reading);
        }
        return merged;
    }

    /**
     * This term's dimension beside another, with which it must agree. A bare zero suits any, and an angle is a pure
     * number, except that a bare 30 is not taken for radians.
     */
    boolean suits(Dimension other) {
        if (source instanceof Syntax.Literal literal && dimension.isNone()) {
            return other.isNone() || literal.number() == 0;
        }
        return dimension.withoutAngle().equals(other.withoutAngle());
    }

    @Override
    public String describe() {
        Level level = merge(readings).level();
        return new Type.Quantity(dimension, level).describe();
    }
}
