package org.phasebench.ice.growth;

import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Variable;
import org.phasebench.ice.common.Ice;
import org.phasebench.ice.model.LayerInputs;
import org.phasebench.ice.model.LayerOutputs;

/** A method of both growth tasks. */
record GrowthLaw(Method.Builder description, Model model) {
    /** Sets up the growth for one case. */
    interface Model {
        Growth of(LayerInputs in, Layer layer, Context context);
    }

    static final Variable STEFAN_NUMBER = Variable.number("N", "Stefan number");
    static final Variable ICE_RESISTANCE =
            Variable.number("h_c e/k_i", "Resistance of the ice over that of the coolant");
    static final Variable WATER_SHARE = Variable.number("q_w/q", "Heat from the water over the heat flux");
    static final Variable LIMIT_SHARE = Variable.number("e/e_lim", "Share of the limiting thickness");

    static final Limit LITTLE_SENSIBLE_HEAT = Limit.atMost(STEFAN_NUMBER, 0.2)
            .advising("It leaves out the sensible heat of the ice, so it grows too fast.");
    static final Limit COLD_SURFACE = Limit.above(ICE_RESISTANCE, 10)
            .advising(
                    "It leaves out the resistance on the side of the coolant, so it grows too fast; see London-Seban.");
    static final String BALANCE = """
            q(e) = ΔT / (1/h_c + e / k_i) -- plane
            q(e) = ΔT / (1/h_c + r_0 ln(1 + e/r_0) / k_i) -- tube of radius r_0
            q_w = h_w (T_l − T_0)
            q_net(e) = q(e) / (1 + e/r_0) − q_w -- on a plane, e/r_0 is 0
            q_net(e_lim) = 0 -- solved for the limit
            q = (T_l − T_c) / (1/h_c + 1/h_w) -- where h_c ΔT is at most q_w, and no ice forms
            """;

    /** Writes the outputs that both tasks have, and notes what the ranges rest on. */
    static void report(
            LayerInputs in, Layer layer, Growth growth, double thickness, LayerOutputs out, Context context) {
        double limit = growth.limit();
        if (Double.isFinite(limit)) {
            out.setLimitingThickness(limit);
        }
        out.setIceMass(Ice.DENSITY * layer.volume(thickness));
        if (limit == 0) {
            out.setHeatFlux((in.getLiquidTemperature() - in.getCoolantTemperature())
                    / (layer.resistance() + 1 / in.getLiquidCoefficient()));
        } else {
            out.setHeatFlux(growth.heatFlux(thickness));
            context.note(LIMIT_SHARE, thickness / limit);
        }
        context.note(STEFAN_NUMBER, layer.ice().stefanNumber());
        context.note(
                ICE_RESISTANCE,
                in.getCoolantCoefficient() * thickness / layer.ice().conductivity());
        context.note(WATER_SHARE, layer.waterFlux() / out.getHeatFlux());
    }
}
