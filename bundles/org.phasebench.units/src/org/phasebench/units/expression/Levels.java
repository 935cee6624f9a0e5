package org.phasebench.units.expression;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.units.Dimension;
import org.phasebench.units.Numbers;
import org.phasebench.units.Unit;
import org.phasebench.units.expression.Type.Level;

/** Keeps temperatures apart from their differences, and chooses among the readings of a term by its place. */
final class Levels {
    private enum Fit {
        EXACT,
        TOLERABLE,
        WRONG
    }

    record Pair(Reading left, Reading right) {}

    private final Scope scope;

    Levels(Scope scope) {
        this.scope = scope;
    }

    static boolean hasZero(Dimension dimension) {
        return dimension.equals(Dimension.TEMPERATURE) || dimension.equals(Dimension.PRESSURE);
    }

    /** The dimension of two terms that are added, compared or chosen between. */
    static Dimension common(Term left, Term right, Syntax place, String verb) {
        if (left.suits(right.dimension()) && !right.dimension().isNone()) {
            return right.dimension();
        }
        if (right.suits(left.dimension())
                && (left.suits(right.dimension()) || !left.dimension().isNone())) {
            return left.dimension();
        }
        boolean bare = left.source() instanceof Syntax.Literal
                        && left.dimension().isNone()
                || right.source() instanceof Syntax.Literal && right.dimension().isNone();
        throw new ExpressionException(
                place.span(),
                "cannot " + verb + " " + left.describe() + " and " + right.describe()
                        + (bare ? "; give the number a unit" : ""));
    }

    /** The one reading that gives the expected quantity. */
    Reading settle(Term term, Type.Quantity expected) {
        Span span = term.source().span();
        if (!term.suits(expected.dimension())) {
            throw new ExpressionException(
                    span, "this is " + term.describe() + ", but " + expected.describe() + " is expected");
        }
        Term wanted = Term.variable(term.source(), new Node.Slot(0), expected, 0);
        List<Reading> readings = new ArrayList<>();
        for (Pair pair : best(term, wanted, expected.dimension())) {
            readings.add(pair.left());
        }
        if (readings.isEmpty()) {
            throw misfit(term, wanted, span, "this is %s, but %s is expected");
        }
        return certain(Term.merge(readings));
    }

    /** The one reading of a term whose place expects nothing. */
    Reading settle(Term term) {
        List<Reading> plain = term.readings().stream()
                .filter(reading -> reading.level() != Level.UNKNOWN || Double.isNaN(reading.weight()))
                .toList();
        boolean narrow = hasZero(term.dimension()) && !plain.isEmpty();
        return settle(
                narrow ? new Term(term.source(), term.dimension(), plain) : term,
                new Type.Quantity(term.dimension(), Level.UNKNOWN));
    }

    /** The readings in which two terms are the same sort of thing. */
    List<Pair> match(Term left, Term right, Syntax place, String verb) {
        List<Pair> pairs = best(left, right, common(left, right, place, verb));
        if (pairs.isEmpty()) {
            throw misfit(left, right, place.span(), "cannot " + verb + " %s and %s");
        }
        return pairs;
    }

    Reading certain(Reading reading) {
        Syntax doubt = reading.history().doubt();
        if (doubt == null) {
            return reading;
        }
        String fix = "use K";
        if (doubt instanceof Syntax.Literal literal) {
            Unit unit = literal.unit();
            fix = "write " + Numbers.format(unit.toSi(literal.number()), 8) + " K for the temperature, or "
                    + Numbers.format(unit.differenceToSi(literal.number()), 8) + " K for the difference";
        }
        throw new ExpressionException(
                doubt.span(), "this is ambiguous here: a temperature or a difference? To say which, " + fix);
    }

    ExpressionException misplacedGauge(Syntax gauge) {
        String fix = "use an absolute pressure, or a difference";
        if (gauge instanceof Syntax.Literal literal) {
            Unit unit = literal.unit();
            fix = "write " + Numbers.format(unit.toSi(literal.number(), scope.atmosphere()) / 1e5, 8)
                    + " bar for the absolute pressure, or "
                    + Numbers.format(unit.differenceToSi(literal.number()) / 1e5, 8) + " bar for the difference";
        }
        return new ExpressionException(gauge.span(), "a gauge pressure is ambiguous here; " + fix);
    }

    private List<Pair> best(Term left, Term right, Dimension dimension) {
        List<Pair> pairs = new ArrayList<>();
        Fit best = Fit.TOLERABLE;
        for (Reading a : left.readings()) {
            for (Reading b : right.readings()) {
                Fit fit = fit(a, b, dimension);
                if (fit.compareTo(best) < 0) {
                    pairs.clear();
                    best = fit;
                }
                if (fit == best) {
                    pairs.add(new Pair(a, b));
                }
            }
        }
        return pairs;
    }

    private Fit fit(Reading a, Reading b, Dimension dimension) {
        boolean gauge = a.history().gauge() != null || b.history().gauge() != null;
        if (!gauge && !dimension.equals(Dimension.TEMPERATURE)) {
            return Fit.EXACT;
        }
        Fit own = own(a, gauge).compareTo(own(b, gauge)) > 0 ? own(a, gauge) : own(b, gauge);
        boolean opposed = a.level() != b.level() && a.level() != Level.UNKNOWN && b.level() != Level.UNKNOWN;
        return opposed ? Fit.WRONG : own;
    }

    /** Whether a reading is a proper temperature, pressure or difference at all. */
    private Fit own(Reading reading, boolean pressure) {
        if (reading.level() != Level.UNKNOWN) {
            return Fit.EXACT;
        }
        if (reading.history().gauge() != null) {
            return Fit.WRONG;
        }
        if (Double.isNaN(reading.weight())) {
            return Fit.EXACT;
        }
        return pressure || reading.history().physical() || scope.scalesTemperatures() ? Fit.TOLERABLE : Fit.WRONG;
    }

    private ExpressionException misfit(Term left, Term right, Span span, String template) {
        for (Term term : List.of(left, right)) {
            Syntax gauge = term.readings().getFirst().history().gauge();
            if (gauge != null) {
                return misplacedGauge(gauge);
            }
        }
        return new ExpressionException(span, String.format(template, describe(left), describe(right)));
    }

    private static String describe(Term term) {
        Reading first = term.readings().getFirst();
        return first.level() == Level.UNKNOWN
                ? "a sum or multiple of temperatures (only a mean or a difference of them has a meaning)"
                : new Type.Quantity(Dimension.TEMPERATURE, first.level()).describe();
    }
}
