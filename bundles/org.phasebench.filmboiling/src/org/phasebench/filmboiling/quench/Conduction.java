package org.phasebench.filmboiling.quench;

import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.filmboiling.model.QuenchInputs;
import org.phasebench.filmboiling.model.QuenchOutputs;
import org.phasebench.physics.Tridiagonal;

/**
 * Conduction along the radius, by finite volumes and second-order backward differences in time. The surface node has its half cell, because a
 * massless surface has several solutions where the flux falls with temperature.
 */
final class Conduction {
    private static final int SURFACE = 40;
    private static final int MOST_STEPS = 40_000;
    /** The most that any node may change in a step, in kelvin and as a share of the centre's excess over the bath. */
    private static final double STEP_CHANGE = 0.5;

    private static final double STEP_SHARE = 0.01;
    private static final double FLUX_SHARE = 0.01;
    private static final int STEPS_A_TRACE = 4;

    private final Quench quench;
    private final double[] capacity = new double[SURFACE + 1];
    /** From each node to the next one out. */
    private final double[] conductance = new double[SURFACE + 1];
    /** Over the bath, so that small excesses keep their digits. */
    private final double[] excess = new double[SURFACE + 1];

    private final double[] change = new double[SURFACE + 1];
    private final Tridiagonal system = new Tridiagonal(SURFACE + 1);
    private final double bath;

    /** Areas and volumes are per unit of surface area. */
    private Conduction(Quench quench) {
        this.quench = quench;
        bath = quench.flux().temperature(0);
        int power = quench.curvature() + 1;
        for (int i = 0; i <= SURFACE; i++) {
            double inner = Math.max(0, i - 0.5) / SURFACE;
            double outer = Math.min(SURFACE, i + 0.5) / SURFACE;
            capacity[i] = quench.volumeHeatCapacity()
                    * quench.radius()
                    * (Math.pow(outer, power) - Math.pow(inner, power))
                    / power;
            conductance[i] = i == SURFACE
                    ? 0
                    : quench.in().getWallConductivity() * Math.pow(outer, power - 1) * SURFACE / quench.radius();
            excess[i] = quench.in().getInitialTemperature() - bath;
        }
    }

    static Method<QuenchInputs, QuenchOutputs> method() {
        return Method.named("conduction", "Conduction")
                .source(
                        "The heat equation, with the three stages of Kutateladze and others 1953 at its boundary",
                        Provenance.ADAPTED)
                .equations("""
                        ρ_w c_w ∂T/∂t = k_w x^(−m) ∂(x^m ∂T/∂x)/∂x
                        −k_w ∂T/∂x = q(T) -- at x = R, where q is the boiling curve
                        """)
                .equations(Quench.GEOMETRY)
                .rangeNote(Quench.RANGE)
                .accuracy(
                        "On its 40 cells the times are within 0.2 % and the peaks within 2.5 % of the converged solution.")
                .formula((in, out, context) -> new Conduction(Quench.of(in, context)).cool(out));
    }

    private void cool(QuenchOutputs out) {
        FluxTable table = quench.flux();
        double target = quench.in().getTargetTemperature() - bath;
        double collapse = table.secondCrisis() - bath;
        double time = 0;
        double growth = 0;
        double step = 0.02 * allowedChange() * capacity[SURFACE] / table.flux(table.lastNode());
        if (target >= excess[0]) {
            out.setCoolingTime(0);
        }
        out.setFilmCollapseTime(0);
        out.setPeakCoolingRate(0);
        out.setPeakTemperatureDifference(0);
        for (int count = 0; excess[0] > quench.end() - bath; count++) {
            if (count == MOST_STEPS) {
                throw new NoResult("The cooling was not finished within {} time steps.", MOST_STEPS);
            }
            double largest = advance(step, growth);
            time += step;
            if (hasJustPassed(0, target)) {
                out.setCoolingTime(time - step * (excess[0] - target) / change[0]);
            }
            if (hasJustPassed(SURFACE, collapse)) {
                out.setFilmCollapseTime(time - step * (excess[SURFACE] - collapse) / change[SURFACE]);
            }
            out.setPeakCoolingRate(Math.max(out.getPeakCoolingRate(), -change[0] / step));
            out.setPeakTemperatureDifference(Math.max(out.getPeakTemperatureDifference(), excess[0] - excess[SURFACE]));
            if (count % STEPS_A_TRACE == 0 || excess[0] <= quench.end() - bath) {
                quench.trace(time, bath + excess[0], bath + excess[SURFACE], -change[0] / step);
            }
            growth = Math.min(1.2, allowedChange() / largest);
            step *= growth;
        }
        if (!out.isSetCoolingTime()) {
            throw new NoResult("The conduction equations could not be solved for a body of this size and material.");
        }
    }

    private double allowedChange() {
        double drop = quench.in().getInitialTemperature() - quench.in().getTargetTemperature();
        double fallen = quench.in().getInitialTemperature() - bath - excess[0];
        // A target just below the start is reached within a few ordinary steps, so those are made finer.
        return Math.min(
                Math.min(STEP_CHANGE, changeInTransition()),
                STEP_SHARE * Math.min(excess[0], Math.max(10 * Math.max(drop, fallen), 5)));
    }

    /** A narrow transition would be crossed in a few ordinary steps, which would miss the peak at its end. */
    private double changeInTransition() {
        FluxTable table = quench.flux();
        double wall = bath + excess[SURFACE];
        int node = table.nodeBelow(Math.min(wall, Math.nextDown(table.secondCrisis())));
        double slope = table.slope(node);
        // The steps close in on it from above.
        double approach = Math.max(0, wall - table.secondCrisis()) / 4;
        return slope < 0 ? approach + FLUX_SHARE * table.flux(node) / -slope : STEP_CHANGE;
    }

    private boolean hasJustPassed(int node, double level) {
        return excess[node] <= level && excess[node] - change[node] > level;
    }

    /**
     * Returns the largest change of any node.
     *
     * @param growth this step over the one before; 0 for the first
     */
    private double advance(double step, double growth) {
        FluxTable table = quench.flux();
        double foreseen = growth * change[SURFACE];
        double wall = bath + excess[SURFACE] + foreseen;
        int node = table.nodeBelow(wall);
        double slope = table.slope(node);
        double damping = Math.max(slope, 0);
        double boiledOff = table.flux(node) + slope * (wall - table.temperature(node)) - damping * foreseen;
        double weightNow = (1 + 2 * growth) / ((1 + growth) * step);
        double weightBefore = growth * growth / ((1 + growth) * step);
        double inward = 0;
        double flowIn = 0;
        for (int i = 0; i <= SURFACE; i++) {
            double flowOut = i < SURFACE ? conductance[i] * (excess[i] - excess[i + 1]) : boiledOff;
            double outward = i < SURFACE ? conductance[i] : damping;
            system.row(
                    i,
                    -inward,
                    capacity[i] * weightNow + inward + outward,
                    -conductance[i],
                    flowIn - flowOut + capacity[i] * weightBefore * change[i]);
            inward = conductance[i];
            flowIn = flowOut;
        }
        system.solveInto(change);
        double largest = 0;
        for (int i = 0; i <= SURFACE; i++) {
            excess[i] += change[i];
            largest = Math.max(largest, Math.abs(change[i]));
        }
        return largest;
    }
}
