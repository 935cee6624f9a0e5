package org.phasebench.filmboiling.quench;

import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.filmboiling.model.QuenchInputs;
import org.phasebench.filmboiling.model.QuenchOutputs;

/** A body so small that it is at one temperature throughout. */
final class Lumped {
    private Lumped() {}

    static Method<QuenchInputs, QuenchOutputs> method() {
        return Method.named("lumped", "Uniform temperature")
                .source("The small-sample method of Kutateladze and others 1953, on quenching", Provenance.ADAPTED)
                .equations("""
                        ρ_w c_w R dT/dt = −(m + 1) q(T) -- q is the boiling curve
                        ΔT_peak = q_max R / (2 k_w) -- a quasi-steady estimate
                        """)
                .equations(Quench.GEOMETRY)
                .range(Limit.atMost("peakTemperatureDifference", 20)
                        .advising("The body is not uniform; take conduction."))
                .rangeNote(Quench.RANGE)
                .accuracy(
                        "For a 20 mm steel bar in cold water the times are within 3 % of conduction, but the peak rate is five times too high.")
                .formula((in, out, context) -> cool(Quench.of(in, context), out));
    }

    /** Integrates the tabulated curve exactly, from node to node. */
    private static void cool(Quench quench, QuenchOutputs out) {
        FluxTable table = quench.flux();
        double capacity = quench.volumeHeatCapacity() * quench.radius() / (quench.curvature() + 1);
        double time = 0;
        double peakFlux = 0;
        out.setFilmCollapseTime(0);
        for (int node = table.lastNode(); table.temperature(node) >= quench.end(); node--) {
            double temperature = table.temperature(node);
            if (node < table.lastNode()) {
                time += capacity
                        * (table.temperature(node + 1) - temperature)
                        / logMean(table.flux(node), table.flux(node + 1));
            }
            peakFlux = Math.max(peakFlux, table.flux(node));
            if (temperature >= quench.in().getTargetTemperature()) {
                out.setCoolingTime(time);
            }
            if (temperature >= table.secondCrisis()) {
                out.setFilmCollapseTime(time);
            }
            quench.trace(time, temperature, temperature, table.flux(node) / capacity);
        }
        out.setPeakCoolingRate(peakFlux / capacity);
        out.setPeakTemperatureDifference(
                peakFlux * quench.radius() / (2 * quench.in().getWallConductivity()));
    }

    private static double logMean(double first, double second) {
        return first == second ? first : (second - first) / Math.log1p((second - first) / first);
    }
}
