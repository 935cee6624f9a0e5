package org.phasebench.condensation.wilson;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.condensation.coolant.TubeWall;
import org.phasebench.condensation.coolant.WaterFlow;
import org.phasebench.condensation.model.WilsonInputs;
import org.phasebench.condensation.model.WilsonOutputs;

/** Splits two overall resistances, given the power of the flow with which the water coefficient rises. */
final class WilsonMethods {
    private static final Variable WATER_RESISTANCE =
            new Variable("R_c", "Resistance of the water in the first test", Kind.THERMAL_RESISTANCE);

    private WilsonMethods() {}

    static List<Method<WilsonInputs, WilsonOutputs>> all() {
        return List.of(
                method(
                        Method.named("wilson", "Wilson")
                                .source("Wilson 1915, as in appendix B of Balekjian 1956", Provenance.SOURCE)
                                .rangeNote("Saturated vapour."),
                        0.8),
                method(
                        Method.named("balekjian", "Balekjian")
                                .source("Balekjian 1956, eqs. B-2 to B-15", Provenance.SOURCE)
                                .range(
                                        Limit.between("coolantMassFlow", 0.25, 1.5),
                                        Limit.between("secondCoolantMassFlow", 0.25, 1.5))
                                .rangeNote("Saturated vapour, and a short tube (65 bores) with a disturbed entry.")
                                .caution("This exponent is for a short tube with a disturbed entry."),
                        0.91));
    }

    private static Method<WilsonInputs, WilsonOutputs> method(Method.Builder description, double exponent) {
        return description
                .equations("n = " + exponent)
                .equations("""
                        R_c = (1/U_1 − 1/U_2) / (1 − (W_1/W_2)^n)
                        a = 1/U_1 − R_c
                        1/h = a − D ln(D/d) / (2 k_w) − R_f D/d
                        h_c = (D/d) / R_c
                        f_w = h_c / (1057 (1.352 + 0.0198 (T_m − 273.15)) V^0.8 / d^0.2) -- in SI
                        V = 4 W_1 / (ρ_c π d^2) -- ρ_c is of saturated water at T_m
                        -- Re_c is that of the slower test
                        """)
                .range(WaterFlow.TURBULENT)
                .accuracy(
                        "Balekjian's water coefficient came within +4.4 to −3.2 % of the values from wall thermocouples, but "
                                + "his condensing coefficient differed from them by 28 to 42 %.")
                .formula((WilsonInputs in, WilsonOutputs out, Context context) -> split(exponent, in, out, context));
    }

    private static void split(double exponent, WilsonInputs in, WilsonOutputs out, Context context) {
        double flowRatio = in.getCoolantMassFlow() / in.getSecondCoolantMassFlow();
        double water = context.note(
                WATER_RESISTANCE,
                (1 / in.getOverallCoefficient() - 1 / in.getSecondOverallCoefficient())
                        / (1 - Math.pow(flowRatio, exponent)));
        double intercept = 1 / in.getOverallCoefficient() - water;
        double wall = new TubeWall(
                        in.getDiameter(), in.getInnerDiameter(), in.getWallConductivity(), in.getFoulingResistance())
                .resistance();
        if (intercept <= wall) {
            throw new NoResult(
                    "The tests leave no resistance for the condensing side: the intercept is {}, and the wall and "
                            + "fouling alone take {}.",
                    Kind.THERMAL_RESISTANCE.of(intercept),
                    Kind.THERMAL_RESISTANCE.of(wall));
        }
        WaterFlow first =
                WaterFlow.of(in.getCoolantTemperature(), in.getCoolantMassFlow(), in.getInnerDiameter(), context);
        context.note(WaterFlow.REYNOLDS, first.reynolds() / Math.max(1, flowRatio));
        if (!WaterFlow.TEMPERATURES.contains(in.getCoolantTemperature())) {
            context.warn(
                    "The water-side factor rests on McAdams's formula, which is for water from {}.",
                    WaterFlow.TEMPERATURES.describe(Kind.TEMPERATURE));
        }
        double coefficient = in.getDiameter() / (in.getInnerDiameter() * water);
        out.setHeatTransferCoefficient(1 / (intercept - wall));
        out.setInterceptResistance(intercept);
        out.setCoolantCoefficient(coefficient);
        out.setWaterSideFactor(coefficient / first.coefficient(in.getCoolantTemperature()));
    }
}
