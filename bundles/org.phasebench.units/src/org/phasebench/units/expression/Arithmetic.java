package org.phasebench.units.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.phasebench.units.Dimension;
import org.phasebench.units.Unit;
import org.phasebench.units.expression.Reading.History;
import org.phasebench.units.expression.Type.Level;

/** Operations on quantities: their dimensions, their weights and their nodes. */
final class Arithmetic {
    private static final double CANCELLED = 1e-12;

    private final Levels levels;
    private final double atmosphere;

    Arithmetic(Levels levels, double atmosphere) {
        this.levels = levels;
        this.atmosphere = atmosphere;
    }

    Term sum(Syntax place, Operator sign, Term left, Term right) {
        Dimension dimension = Levels.common(left, right, place, sign == Operator.PLUS ? "add" : "subtract");
        List<Reading> readings = new ArrayList<>();
        for (Reading a : left.readings()) {
            for (Reading b : right.readings()) {
                double weight = sign.apply(a.weight(), b.weight());
                boolean cancelled = Math.abs(weight) < CANCELLED * Math.abs(a.weight());
                readings.add(
                        combine(sign, a, b, cancelled ? 0 : weight, a.history().and(b.history())));
            }
        }
        return new Term(place, dimension, readings);
    }

    Term product(Syntax place, Operator sign, Term left, Term right) {
        Dimension one = left.dimension().withoutAngle();
        Dimension other = right.dimension().withoutAngle();
        Dimension dimension = sign == Operator.TIMES ? one.times(other) : one.over(other);
        boolean scaling = other.isNone() || sign == Operator.TIMES && one.isNone();
        if (!scaling) {
            left = withoutGauge(left);
            right = withoutGauge(right);
        }
        List<Reading> readings = new ArrayList<>();
        for (Reading a : left.readings()) {
            for (Reading b : right.readings()) {
                double weight = productWeight(sign, a, b, dimension);
                History history = a.history().and(b.history());
                readings.add(combine(sign, a, b, weight, scaling ? history : history.inOtherDimension(weight != 0)));
            }
        }
        return new Term(place, dimension, readings);
    }

    private static double productWeight(Operator sign, Reading a, Reading b, Dimension dimension) {
        if (b.weight() == 0) {
            return a.weight() == 0 ? 0 : sign.apply(a.weight(), b.sample());
        }
        return a.weight() == 0 && sign == Operator.TIMES ? a.sample() * b.weight() : nonlinearWeight(dimension);
    }

    /** T/Tc and T^4 are plain quantities, but a root of them may be a temperature again. */
    private static double nonlinearWeight(Dimension dimension) {
        return Levels.hasZero(dimension) ? Double.NaN : 0;
    }

    Term power(Syntax place, Term base, Term exponent) {
        Reading power = levels.settle(exponent, Type.NUMBER);
        Dimension dimension = base.dimension().withoutAngle();
        if (power.node() instanceof Node.Constant constant) {
            dimension = dimension.power(constant.value());
        } else if (!dimension.isNone()) {
            throw new ExpressionException(
                    exponent.source().span(),
                    "the power of " + base.describe() + " must be a constant; or take its number(value, unit) first");
        }
        List<Reading> readings = new ArrayList<>();
        for (Reading a : withoutGauge(base).readings()) {
            readings.add(combine(
                    Operator.POWER,
                    a,
                    power,
                    nonlinearWeight(dimension),
                    a.history().inOtherDimension(false)));
        }
        return new Term(place, dimension, readings);
    }

    Term function(Syntax place, Builtin function, Term argument) {
        if (function == Builtin.SQRT) {
            return power(place, argument, Term.constant(place, 0.5));
        }
        Dimension dimension = argument.dimension().withoutAngle();
        if (function == Builtin.CBRT) {
            dimension = dimension.power(1.0 / 3);
        } else if (function != Builtin.ABS && !dimension.isNone()) {
            throw new ExpressionException(
                    argument.source().span(),
                    function.id() + " needs a pure number, not " + argument.describe()
                            + "; take its number(value, unit) first");
        }
        List<Reading> readings = new ArrayList<>();
        for (Reading a : withoutGauge(argument).readings()) {
            boolean size = function == Builtin.ABS;
            if (size && dimension.equals(Dimension.TEMPERATURE) && a.isOnScale()) {
                continue;
            }
            readings.add(new Reading(
                    Nodes.apply(function, a.node()),
                    function.apply(a.sample()),
                    size ? Math.abs(a.weight()) : nonlinearWeight(dimension),
                    a.history()));
        }
        if (readings.isEmpty()) {
            throw new ExpressionException(place.span(), "abs needs a temperature difference, not a temperature");
        }
        return new Term(place, dimension, readings);
    }

    /** One of two terms: the lesser, the greater, or a branch. */
    Term either(Syntax place, Term left, Term right, BinaryOperator<Node> choice) {
        List<Reading> readings = new ArrayList<>();
        for (Levels.Pair pair : levels.match(left, right, place, "choose between")) {
            Reading a = pair.left();
            Reading b = pair.right();
            boolean firstTells = a.weighsAs(b) || Double.isNaN(b.weight());
            readings.add(new Reading(
                    choice.apply(a.node(), b.node()),
                    0.37 * a.sample() + 0.63 * b.sample(),
                    firstTells ? a.weight() : Double.isNaN(a.weight()) ? b.weight() : Double.NaN,
                    a.history().and(b.history())));
        }
        return new Term(place, Levels.common(left, right, place, "choose between"), readings);
    }

    /** A number given a unit. Unless the unit says, it may be a temperature or pressure, or a difference. */
    Term withUnit(Syntax place, Reading number, Unit unit) {
        Node difference = converted(number.node(), unit, false);
        Node absolute = converted(number.node(), unit, true);
        double sample = unit.differenceToSi(number.sample());
        List<Reading> readings = new ArrayList<>();
        if (unit.zero() != Unit.Zero.GAUGE && unit.zero() != Unit.Zero.ABSOLUTE) {
            readings.add(Reading.of(difference, sample, Level.RELATIVE));
        }
        if (unit.zero() != Unit.Zero.DIFFERENCE && Levels.hasZero(unit.dimension())) {
            List<Syntax> shifted = unit.zero() == Unit.Zero.SHIFTED ? List.of(place) : List.of();
            Syntax gauge = unit.zero() == Unit.Zero.GAUGE ? place : null;
            readings.add(new Reading(absolute, sample, 1, new History(shifted, null, gauge, false)));
        }
        return new Term(place, unit.dimension(), readings);
    }

    private Node converted(Node number, Unit unit, boolean absolute) {
        if (number instanceof Node.Constant constant) {
            double value = constant.value();
            return new Node.Constant(absolute ? unit.toSi(value, atmosphere) : unit.differenceToSi(value));
        }
        Node scaled = Nodes.binary(Operator.TIMES, number, new Node.Constant(unit.factor()));
        double zero = absolute ? unit.toSi(0, atmosphere) : 0;
        return zero == 0 ? scaled : Nodes.binary(Operator.PLUS, scaled, new Node.Constant(zero));
    }

    /** The number that a quantity has in a unit. */
    Term numberIn(Syntax place, Term quantity, Unit unit) {
        Level level = switch (unit.zero()) {
            case GAUGE, ABSOLUTE -> Level.ABSOLUTE;
            case DIFFERENCE -> Level.RELATIVE;
            case SHIFTED -> levels.settle(quantity).level();
            case UNSTATED -> Level.UNKNOWN;
        };
        Reading reading = levels.settle(quantity, new Type.Quantity(unit.dimension(), level));
        if (level == Level.UNKNOWN && unit.zero() == Unit.Zero.SHIFTED) {
            throw new ExpressionException(
                    quantity.source().span(),
                    "this is ambiguous here: a temperature or a difference? Take its number in K");
        }
        Node node = reading.node();
        double zero = level == Level.ABSOLUTE ? unit.toSi(0, atmosphere) : 0;
        node = zero == 0 ? node : Nodes.binary(Operator.MINUS, node, new Node.Constant(zero));
        node = Nodes.binary(Operator.OVER, node, new Node.Constant(unit.factor()));
        return new Term(place, Dimension.NONE, List.of(Reading.of(node, reading.sample(), Level.RELATIVE)));
    }

    /** Nobody can tell whether 10 barg times an area counts the atmosphere. A difference from it is clear. */
    private Term withoutGauge(Term term) {
        List<Reading> clear = term.readings().stream()
                .filter(reading -> reading.history().gauge() == null || reading.weight() == 0)
                .toList();
        if (clear.isEmpty()) {
            throw levels.misplacedGauge(term.readings().getFirst().history().gauge());
        }
        return new Term(term.source(), term.dimension(), clear);
    }

    private static Reading combine(Operator operator, Reading a, Reading b, double weight, History history) {
        return new Reading(
                Nodes.binary(operator, a.node(), b.node()), operator.apply(a.sample(), b.sample()), weight, history);
    }
}
