package org.phasebench.boiling.nucleate;

import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.boiling.model.NucleateInputs;
import org.phasebench.boiling.model.NucleateOutputs;
import org.phasebench.boiling.pool.Pool;
import org.phasebench.physics.Roots;

/** Forster and Zuber 1955: the one method that is no power law, because it follows the real saturation curve. */
final class ForsterZuber {
    private static final Variable PRESSURE_RISE =
            new Variable("Δp", "Excess saturation pressure at the wall", Kind.PRESSURE_DIFFERENCE);

    private ForsterZuber() {}

    static Method<NucleateInputs, NucleateOutputs> method() {
        return Method.named("forster-zuber", "Forster-Zuber")
                .source("Forster and Zuber 1955", Provenance.CHECKED)
                .equations("""
                        h = 0.00122 k^0.79 c^0.45 ρ_l^0.49 ΔT^0.24 Δp^0.75 / (σ^0.5 μ^0.29 r^0.24 ρ_v^0.24)
                        Δp = p_s(T_s + ΔT) − p
                        """)
                .range(PowerLaw.BELOW_CRISIS)
                .rangeNote("The wall must be below the critical temperature.")
                .formula((in, out, context) -> {
                    Pool pool = Pool.of(in, context);
                    double group = propertyGroup(pool);
                    DoubleUnaryOperator flux = superheat ->
                            group * Math.pow(superheat, 1.24) * Math.pow(pressureRise(pool, superheat), 0.75);
                    if (in.isSetWallSuperheat()) {
                        PowerLaw.report(pool, flux.applyAsDouble(in.getWallSuperheat()), in.getWallSuperheat(), out);
                    } else {
                        double superheat = Roots.above(
                                "the wall superheat",
                                trial -> flux.applyAsDouble(trial) - in.getHeatFlux(),
                                0,
                                10,
                                1.5,
                                pool.fluid().criticalTemperature());
                        PowerLaw.report(pool, in.getHeatFlux(), superheat, out);
                    }
                    context.note(PRESSURE_RISE, pressureRise(pool, out.getWallSuperheat()));
                });
    }

    private static double propertyGroup(Pool pool) {
        State liquid = pool.liquid();
        return 0.00122
                * Math.pow(liquid.conductivity(), 0.79)
                * Math.pow(liquid.specificHeat(), 0.45)
                * Math.pow(liquid.density(), 0.49)
                / (Math.sqrt(pool.surfaceTension())
                        * Math.pow(liquid.viscosity(), 0.29)
                        * Math.pow(pool.latentHeat() * pool.vapourDensity(), 0.24));
    }

    private static double pressureRise(Pool pool, double superheat) {
        double wall = pool.saturation().temperature() + superheat;
        if (wall >= pool.fluid().criticalTemperature()) {
            throw new NoResult(
                    "The wall would pass the critical temperature, {}.",
                    Kind.TEMPERATURE.of(pool.fluid().criticalTemperature()));
        }
        return Math.max(
                0,
                pool.fluid().saturationAtTemperature(wall).pressure()
                        - pool.saturation().pressure());
    }
}
