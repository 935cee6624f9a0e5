package org.phasebench.filmboiling.pool;

import static org.phasebench.physics.Powers.fourthRoot;

import java.util.List;
import java.util.stream.IntStream;
import org.phasebench.api.NoResult;
import org.phasebench.physics.Tridiagonal;

/**
 * The similarity solution for a laminar vapour film and the liquid beside it. Shooting is fragile here, so it relaxes:
 * each sweep integrates the temperatures, solves the linearised momentum equations of both phases at once, and moves
 * the interface towards its heat balance.
 */
public final class BoundaryLayer {
    public enum Interface {
        AT_REST,
        MOVING
    }

    /** Sp, Pr of the vapour, Sc, Pr of the liquid, R and Λ. */
    public record Groups(
            double superheat,
            double vapourPrandtl,
            double subcooling,
            double liquidPrandtl,
            double coupling,
            double buoyancy) {}

    /** In similarity variables; the liquid's position counts from the interface. */
    record Node(double position, double velocity, double temperature) {}

    /** The index of the interface, which both phases share. */
    private static final int EDGE = 40;

    private static final int LAST = EDGE + 200;
    private static final int MOST_SWEEPS = 2000;
    private static final double TOLERANCE = 1e-7;
    /** Below this share of its first value, a temperature gradient adds nothing to any sum. */
    private static final double FLAT = 1e-20;
    /** The step before each liquid node, growing away from the interface. */
    private static final double[] LIQUID_STEP = IntStream.rangeClosed(0, LAST)
            .mapToDouble(i -> liquidPosition(i) - liquidPosition(i - 1))
            .toArray();

    private final Interface condition;
    private final Groups groups;
    private final double[] velocity = new double[LAST + 1];
    private final double[] next = new double[LAST + 1];
    private final double[] stream = new double[LAST + 1];
    /** The integral of the temperature gradient, from the wall or from the interface, to a scale not yet known. */
    private final double[] drop = new double[LAST + 1];

    private final Tridiagonal momentum = new Tridiagonal(LAST + 1);
    private double thickness;

    private BoundaryLayer(Interface condition, Groups groups) {
        this.condition = condition;
        this.groups = groups;
        thickness = fourthRoot(4 * groups.superheat() / (groups.vapourPrandtl() * (1 + groups.superheat() / 2)));
        for (int i = 0; i < LAST; i++) {
            double position = thickness * i / EDGE;
            velocity[i] = i < EDGE ? position * (thickness - position) / 2 : 0.01 * Math.exp(-liquidPosition(i) / 10);
        }
    }

    public static BoundaryLayer solve(Interface condition, Groups groups) {
        BoundaryLayer layer = new BoundaryLayer(condition, groups);
        for (int sweep = 0; sweep < MOST_SWEEPS && Double.isFinite(layer.thickness); sweep++) {
            double balance = layer.integrate();
            double change = layer.relaxVelocities();
            if (Math.abs(balance - 1) < TOLERANCE && change < TOLERANCE) {
                return layer;
            }
            layer.thickness *= fourthRoot(balance);
        }
        throw new NoResult("The boundary-layer equations did not converge.");
    }

    public double wallGradient() {
        return 1 / drop[EDGE];
    }

    public double thickness() {
        return thickness;
    }

    List<Node> vapourNodes() {
        return IntStream.rangeClosed(0, EDGE)
                .mapToObj(i -> new Node(thickness * i / EDGE, velocity[i], 1 - drop[i] / drop[EDGE]))
                .toList();
    }

    List<Node> liquidNodes() {
        return IntStream.rangeClosed(EDGE + 1, LAST)
                .mapToObj(i -> new Node(liquidPosition(i), velocity[i], liquidTemperature(i)))
                .toList();
    }

    private static double liquidPosition(int node) {
        return 2000 * Math.expm1((node - EDGE) / 20.0) / Math.expm1(10);
    }

    private double liquidTemperature(int node) {
        return 1 - drop[node] / drop[LAST];
    }

    /** Finds the stream functions and temperatures, and returns the heat that reaches the interface over its needs. */
    private double integrate() {
        double arriving = integrate(0, EDGE, 0, groups.vapourPrandtl()) / drop[EDGE];
        integrate(EDGE, LAST, groups.coupling() * stream[EDGE], groups.liquidPrandtl());
        double intoLiquid = groups.subcooling() / (groups.liquidPrandtl() * groups.coupling() * drop[LAST]);
        return groups.superheat() / groups.vapourPrandtl() * arriving / (3 * stream[EDGE] + intoLiquid);
    }

    /** Trapezoids across one phase. Returns the last temperature gradient over the first. */
    private double integrate(int from, int to, double firstStream, double prandtl) {
        double flow = firstStream;
        double exponent = 0;
        double gradient = 1;
        double sum = 0;
        for (int i = from + 1; i <= to; i++) {
            double halfStep = (i <= EDGE ? thickness / EDGE : LIQUID_STEP[i]) / 2;
            stream[i] = flow + halfStep * (velocity[i - 1] + velocity[i]);
            exponent += halfStep * (flow + stream[i]);
            double nextGradient = gradient < FLAT ? 0 : Math.exp(-3 * prandtl * exponent);
            sum += halfStep * (gradient + nextGradient);
            drop[i] = sum;
            flow = stream[i];
            gradient = nextGradient;
        }
        return gradient;
    }

    /** Returns the largest change as a share of the largest velocity. */
    private double relaxVelocities() {
        double step = thickness / EDGE;
        momentum.row(0, 0, 1, 0, 0);
        for (int i = 1; i < EDGE; i++) {
            momentumRow(i, step, step, 1);
        }
        if (condition == Interface.MOVING) {
            double vapourSide = groups.coupling() / step;
            double liquidSide = 1 / LIQUID_STEP[EDGE + 1];
            momentum.row(EDGE, -vapourSide, vapourSide + liquidSide, -liquidSide, groups.coupling() * step / 2);
        } else {
            momentum.row(EDGE, 0, 1, 0, 0);
        }
        for (int i = EDGE + 1; i < LAST; i++) {
            momentumRow(i, LIQUID_STEP[i], LIQUID_STEP[i + 1], groups.buoyancy() * liquidTemperature(i));
        }
        momentum.row(LAST, 0, 1, 0, 0);
        momentum.solveInto(next);
        double change = 0;
        double largest = 0;
        for (int i = 0; i <= LAST; i++) {
            change = Math.max(change, Math.abs(next[i] - velocity[i]));
            largest = Math.max(largest, Math.abs(next[i]));
            velocity[i] = (velocity[i] + next[i]) / 2;
        }
        return change / largest;
    }

    private void momentumRow(int i, double before, double after, double lift) {
        double scale = 1 / (before * after * (before + after));
        double convection = 3 * stream[i] * before * after * scale;
        momentum.row(
                i,
                2 * after * scale - convection,
                -2 * (before + after) * scale - 4 * velocity[i],
                2 * before * scale + convection,
                -lift - 2 * velocity[i] * velocity[i]);
    }
}
