package org.phasebench.pipeflow.march;

import org.phasebench.physics.Roots;

/** The momentum balance from one node to the next position. */
final class Step {
    private static final double ACCURACY = 1e-9;
    private static final int MOST_SECANTS = 5;
    /** The change of pressure, as a share, beyond which a step is not gentle. */
    private static final double GENTLE = 0.02;
    /** The slope of the residual is 1 in slow flow and 0 at choking. */
    private static final double LEAST_SLOPE = 0.2;

    private static final double WIDENING = 1.5;

    private final Sections sections;
    private final Node from;
    private final double position;
    private final double low;
    private final double high;

    Step(Sections sections, Node from, double position, double lowestPressure) {
        this.sections = sections;
        this.from = from;
        this.position = position;
        low = Math.max(0.3 * from.pressure(), lowestPressure);
        high = 3 * from.pressure();
    }

    /** By secants from a good guess, in a quarter of the evaluations of a bracket; null unless the step is gentle. */
    Node near(double guess) {
        double pressure = guess;
        double lastPressure = Double.NaN;
        double lastResidual = Double.NaN;
        for (int i = 0; i < MOST_SECANTS && pressure > low && Math.abs(pressure / from.pressure() - 1) < GENTLE; i++) {
            Node node = sections.at(position, pressure);
            double residual = residual(node);
            if (Math.abs(residual) <= ACCURACY * from.pressure()) {
                return closed(node);
            }
            double slope = i == 0 ? 1 : (residual - lastResidual) / (pressure - lastPressure);
            if (!(slope > LEAST_SLOPE)) {
                break;
            }
            lastPressure = pressure;
            lastResidual = residual;
            pressure -= residual / slope;
        }
        return null;
    }

    /**
     * The nearest root on the side that the balance points to, or null if there is none: the flow is choked. A root on
     * the other side would be a flow beyond its critical velocity. Where a method jumps, the jump is the root.
     */
    Node bracketed() {
        double inner = from.pressure();
        double atInner = residualAt(inner);
        double reach = Math.copySign(Math.max(Math.abs(atInner), ACCURACY * inner), -atInner);
        while (Double.isFinite(atInner)) {
            double outer = Math.clamp(from.pressure() + reach, low, high);
            double atOuter = residualAt(outer);
            if (atInner * atOuter <= 0) {
                double root = inner < outer
                        ? Roots.between("the pressure", this::residualAt, inner, atInner, outer, atOuter)
                        : Roots.between("the pressure", this::residualAt, outer, atOuter, inner, atInner);
                Node node = closed(sections.at(position, root));
                return node.pressure() >= low ? node : null;
            }
            if (outer == low || outer == high) {
                break;
            }
            inner = outer;
            atInner = atOuter;
            reach *= WIDENING;
        }
        return null;
    }

    /** What is left of the residual goes into the pressure, so that errors do not add up along the tube. */
    private Node closed(Node node) {
        return node.withPressure(node.pressure() - residual(node));
    }

    private double residualAt(double pressure) {
        return residual(sections.at(position, pressure));
    }

    private double residual(Node to) {
        double gradient = (from.friction() + from.weight() + to.friction() + to.weight()) / 2;
        return to.pressure()
                - from.pressure()
                + (to.momentum() - from.momentum())
                + (position - from.position()) * gradient;
    }
}
