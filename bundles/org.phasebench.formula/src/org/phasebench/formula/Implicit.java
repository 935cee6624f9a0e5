package org.phasebench.formula;

import java.util.List;
import org.phasebench.api.NoResult;
import org.phasebench.physics.Roots;
import org.phasebench.units.expression.Compiled;
import org.phasebench.units.expression.Operator;
import org.phasebench.units.expression.Type;

/** The lines from {@code unknown:} to {@code solve:}, repeated until the two sides of the equation agree. */
final class Implicit implements Step {
    /** Of the sides' size. A sign that changes at a jump or a pole leaves far more. */
    private static final double MISFIT = 1e-6;

    /** @param adopt notes or gives out the value that the unknown has */
    record Unknown(Piece line, Symbol symbol, Term low, Term high, Step adopt) {}

    private final Unknown unknown;
    private final Step[] steps;
    private final Term equation;
    private final Compiled left;
    private final Compiled right;

    Implicit(Unknown unknown, List<Step> steps, Term equation) {
        List<Compiled.Comparison> sides = equation.compiled().comparisons();
        if (sides.size() != 1
                || sides.getFirst().syntax() != equation.syntax()
                || sides.getFirst().syntax().operator() != Operator.EQUAL) {
            throw equation.source().mistake("one equation is expected, as in 'solve: left side = right side'");
        }
        this.unknown = unknown;
        this.steps = steps.toArray(new Step[0]);
        this.equation = equation;
        left = sides.getFirst().left();
        right = sides.getFirst().right();
    }

    @Override
    public void run(Frame frame) {
        double one = unknown.low().finite(frame);
        double other = unknown.high().finite(frame);
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        boolean trial = frame.isTrial();
        frame.setTrial(true);
        double atLow = residual(frame, low);
        double atHigh = residual(frame, high);
        if (Math.signum(atLow) * Math.signum(atHigh) > 0) {
            throw noRoot(low, high, "its sides do not cross");
        }
        double root = Roots.between(unknown.symbol().name(), value -> residual(frame, value), low, atLow, high, atHigh);
        frame.setTrial(trial);
        frame.slots()[unknown.symbol().slot()] = root;
        unknown.adopt().run(frame);
        double misfit = Math.abs(residual(frame, root));
        double size =
                Math.max(Math.abs(left.evaluate(frame.slots(), frame)), Math.min(Math.abs(atLow), Math.abs(atHigh)));
        if (misfit > MISFIT * size) {
            throw noRoot(low, high, "its sides jump past each other");
        }
    }

    private double residual(Frame frame, double value) {
        frame.slots()[unknown.symbol().slot()] = value;
        frame.run(steps);
        double residual = left.evaluate(frame.slots(), frame) - right.evaluate(frame.slots(), frame);
        if (!Double.isFinite(residual)) {
            throw new NoResult(
                    "{} That is at the trial {} = {}.",
                    equation.failure(frame).reason(),
                    unknown.symbol().name(),
                    shown(value));
        }
        return residual;
    }

    private NoResult noRoot(double low, double high, String reason) {
        return new NoResult(
                "No {} from {} to {} solves the equation on line {}: {}.",
                unknown.symbol().name(),
                shown(low),
                shown(high),
                equation.source().line(),
                reason);
    }

    private Object shown(double value) {
        return ((Type.Quantity) unknown.symbol().type()).kind().of(value);
    }
}
