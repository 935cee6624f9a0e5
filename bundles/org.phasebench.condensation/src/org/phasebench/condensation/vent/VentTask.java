package org.phasebench.condensation.vent;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.VentInputs;
import org.phasebench.condensation.model.VentOutputs;
import org.phasebench.physics.Require;

/** The task {@code condensation.air-removal}. It is Dalton's law, so it has one method. */
public final class VentTask {
    private static final double STEAM_TO_AIR_MOLAR_MASS = 0.622;
    /** In J/(kg K). */
    private static final double AIR_GAS_CONSTANT = 287.05;

    private static final Variable STEAM_PRESSURE = new Variable("p_v", "Partial pressure of the steam", Kind.PRESSURE);

    private VentTask() {}

    public static Task<VentInputs, VentOutputs> define() {
        return Task.define(
                        "condensation.air-removal", CondensationPackage.eINSTANCE, VentInputs.class, VentOutputs.class)
                .label("Air removal from a steam condenser")
                .question("What must the ejector of a steam condenser draw off, and how cold must the vent run?")
                .check((in, context) -> Require.saturationPressure(context.fluid("Water"), in.getPressure()))
                .advice(VentTask::advise)
                .method(berman())
                .chart(Sweep.of("ventVolumeFlow", "uncondensedFraction")
                        .logLog()
                        .over("Volume flow against the steam left", 1e-5, 0.1))
                .chart(Sweep.of("ventSubcooling", "uncondensedFraction")
                        .logX()
                        .over("Subcooling against the steam left", 1e-5, 0.1))
                .note("Not recoverable from Berman 1953: the slope of any real ejector.")
                .withDefault("berman");
    }

    private static Method<VentInputs, VentOutputs> berman() {
        return Method.named("berman", "Berman")
                .source("Berman 1953, eqs. 1 to 3 and 22", Provenance.SOURCE)
                .equations("""
                        W_v = φ W_s
                        ε = W_a / (W_a + W_v)
                        p_v = p / (1 + 0.622 W_a / W_v)
                        T = T_sat(p_v)
                        ΔT = T_sat(p) − T
                        V = 287.05 W_a T / (p − p_v) -- in SI
                        S = (p − p_v) / W_a -- of an ejector whose suction pressure is p_sat(T) + S W_a
                        """)
                .range(Limit.between("pressure", 2e3, 10e3)
                        .advising("These are the usual pressures; Dalton's law holds well beyond them."))
                .rangeNote("The vent must be warmer than the cooling water that enters.")
                .accuracy("His subcoolings of 12, 3.3 and 0.5 K come out as 12.06, 3.30 and 0.54 K.")
                .note("His 0.03 K with 90 % of the steam condensed should be 0.055 K.")
                .formula(VentTask::dalton);
    }

    private static void dalton(VentInputs in, VentOutputs out, Context context) {
        Fluid water = context.fluid("Water");
        double steamFlow = in.getSteamFlow() * in.getUncondensedFraction();
        if (steamFlow == 0) {
            throw new NoResult("With no steam there is no saturated mixture at the vent.");
        }
        double moleRatio = STEAM_TO_AIR_MOLAR_MASS * in.getAirFlow() / steamFlow;
        double steamPressure = context.note(STEAM_PRESSURE, in.getPressure() / (1 + moleRatio));
        if (steamPressure < water.triplePressure()) {
            throw new NoResult(
                    "The vent would freeze: so little steam among the air has a partial pressure of {}, below "
                            + "the triple point. Let more steam leave with the air.",
                    Kind.PRESSURE.of(steamPressure));
        }
        // The partial pressure of the air over its flow, in a form that holds with no air too.
        double slope = STEAM_TO_AIR_MOLAR_MASS * steamPressure / steamFlow;
        double temperature = context.saturation(water, steamPressure).temperature();
        out.setVentVolumeFlow(AIR_GAS_CONSTANT * temperature / slope);
        out.setVentSteamFlow(steamFlow);
        out.setGasMassFraction(in.getAirFlow() / (in.getAirFlow() + steamFlow));
        out.setVentTemperature(temperature);
        out.setVentSubcooling(
                Math.max(0, context.saturation(water, in.getPressure()).temperature() - temperature));
        out.setEjectorSlope(slope);
    }

    private static void advise(VentInputs in, VentOutputs out, Context context) {
        if (out.isSetVentTemperature()) {
            context.remark(
                    "The cooling water must enter colder than the vent, {}.",
                    Kind.TEMPERATURE.of(out.getVentTemperature()));
        }
    }
}
