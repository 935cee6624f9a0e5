package org.phasebench.filmboiling.leidenfrost;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.filmboiling.model.LeidenfrostInputs;
import org.phasebench.filmboiling.model.LeidenfrostOutputs;
import org.phasebench.filmboiling.pool.MinimumSuperheat;
import org.phasebench.filmboiling.pool.Pools;
import org.phasebench.physics.Constants;

/** The methods for the Leidenfrost temperature. */
public final class LeidenfrostMethods {
    private record Drop(LeidenfrostInputs in, Context context, Saturation saturation, double subcooling) {}

    private LeidenfrostMethods() {}

    static List<Method<LeidenfrostInputs, LeidenfrostOutputs>> all() {
        return List.of(henry(), borishansky(), spiegler());
    }

    /** The limit of superheat of a van der Waals liquid. */
    public static double spieglerTemperature(Fluid fluid) {
        return 27.0 / 32 * fluid.criticalTemperature();
    }

    private static Method<LeidenfrostInputs, LeidenfrostOutputs> henry() {
        return method(
                Method.named("henry", "Henry")
                        .source("Henry 1974", Provenance.CHECKED)
                        .equations(MinimumSuperheat.HENRY_EQUATIONS)
                        .range(MinimumSuperheat.LOW_PRESSURE)
                        .caution("It was derived for pools and errs high for a drop, the more so the colder the drop."),
                drop -> MinimumSuperheat.henry(drop.in(), drop.subcooling(), drop.context()));
    }

    private static Method<LeidenfrostInputs, LeidenfrostOutputs> borishansky() {
        return method(
                Method.named("borishansky", "Borishansky")
                        .source("Borishansky 1953, on spheroids, eq. 3", Provenance.SOURCE)
                        .equations("ΔT = ΔT_0 (1 + c_l θ / r) -- ΔT_0 is ΔT_B unless it is given")
                        .equations(MinimumSuperheat.BERENSON_EQUATION)
                        .range(Limit.oneOf("fluid", "Water"), Pools.ATMOSPHERIC)
                        .range(Limit.atLeast("liquidTemperature", Constants.ICE_POINT + 18))
                        .accuracy(
                                "The saturated superheats in his table come from the same runs, so it tests only the trend.")
                        .fittedTo("borishansky-1953-leidenfrost-temperature"),
                drop -> {
                    double factor = 1
                            + drop.saturation().liquid().specificHeat()
                                    * drop.subcooling()
                                    / drop.saturation().latentHeat();
                    if (drop.in().isSetSaturatedSuperheat()) {
                        return drop.in().getSaturatedSuperheat() * factor;
                    }
                    drop.context()
                            .warn(
                                    "With no known saturated superheat it rests on Berenson's, 25 to 45 % too low for water.");
                    return MinimumSuperheat.berenson(drop.in(), drop.context()) * factor;
                });
    }

    private static Method<LeidenfrostInputs, LeidenfrostOutputs> spiegler() {
        return method(
                Method.named("spiegler", "Spiegler")
                        .source("Spiegler and others 1963", Provenance.CHECKED)
                        .equations("ΔT = (27/32) T_c − T_s")
                        .range(Limit.atMost(MinimumSuperheat.REDUCED_PRESSURE, 0.1)),
                drop -> {
                    double superheat = spieglerTemperature(drop.in().getFluid())
                            - drop.saturation().temperature();
                    if (superheat <= 0) {
                        throw new NoResult(
                                "At this pressure the liquid boils above 27/32 of its critical temperature.");
                    }
                    return superheat;
                });
    }

    private static Method<LeidenfrostInputs, LeidenfrostOutputs> method(
            Method.Builder description, ToDoubleFunction<Drop> superheat) {
        return description.formula((in, out, context) -> {
            Saturation saturation = context.saturation(in.getFluid(), in.getPressure());
            context.note(
                    MinimumSuperheat.REDUCED_PRESSURE,
                    in.getPressure() / in.getFluid().criticalPressure());
            double subcooling =
                    in.isSetLiquidTemperature() ? Math.max(0, saturation.temperature() - in.getLiquidTemperature()) : 0;
            out.setLeidenfrostSuperheat(superheat.applyAsDouble(new Drop(in, context, saturation, subcooling)));
            out.setLeidenfrostTemperature(saturation.temperature() + out.getLeidenfrostSuperheat());
        });
    }
}
