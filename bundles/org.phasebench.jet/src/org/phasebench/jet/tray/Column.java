package org.phasebench.jet.tray;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Part;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.jet.feed.Feed;
import org.phasebench.jet.heating.Jets;
import org.phasebench.jet.model.HeatingInputs;
import org.phasebench.jet.model.HeatingOutputs;
import org.phasebench.jet.model.TrayInputs;
import org.phasebench.jet.model.TrayOutputs;

/** Follows the liquid down a column of equal trays. It mixes on each, and the condensate joins it. */
final class Column {
    static final Variable TEMPERATURE = new Variable("T_i", "Liquid temperature", Kind.TEMPERATURE);

    private static final Variable TOP_UNDERHEATING = Variable.number("θ_1", "Relative underheating of the top tray");
    private static final Variable TOP_JET_FLOW = new Variable("m", "Flow of one jet of the top tray", Kind.MASS_FLOW);

    /** Keeps a jet's inlet valid where the trays above have brought it to saturation. */
    private static final double LEAST_SUBCOOLING = 1e-6;

    private Column() {}

    static Method<TrayInputs, TrayOutputs> method(Method<HeatingInputs, HeatingOutputs> jet) {
        return Jets.builtOn(jet, Provenance.ADAPTED)
                .equations("""
                        -- The lines above hold for each jet of tray i, whose inlet is the outlet of the tray before.
                        w = C_d sqrt(2 g h_0)
                        n_i = m_i / m -- the holes of tray i, rounded up; w is not corrected for the rounding
                        m_{i+1} = m_i (1 + y_i)
                        A = n s^2 sqrt(3) / 2 -- with the holes of the bottom tray
                        -- The θ of the column is the product of those of its trays, and its duty is m_1 Δh from the feed to the last outlet.
                        """)
                .rangeNote("That of the same method for the heating of a jet, enforced on the top tray.")
                .note("The flow through the holes and the heat balance around the jets are ours.")
                .formula((in, out, context) -> march(Jets.part(jet, context), in, out, context));
    }

    private static void march(
            Part<HeatingInputs, HeatingOutputs> part, TrayInputs in, TrayOutputs out, Context context) {
        Feed feed = Feed.of(in, context);
        double velocity = in.getDischargeCoefficient() * Math.sqrt(2 * GRAVITY * in.getHead());
        HeatingInputs jet = Jets.inputs(part, in, velocity);
        jet.setLength(in.getHeight());
        double underheating = 1;
        double condensate = 0;
        context.trace(TEMPERATURE, 0, in.getLiquidTemperature());
        for (int tray = 1; tray <= in.getStageCount(); tray++) {
            HeatingOutputs heated = tray == 1 ? part.result(jet) : part.trial(jet);
            double jets = (in.getMassFlow() + condensate) / heated.getMassFlow();
            out.setLastHoleCount(holes(jets));
            if (tray == 1) {
                out.setHoleCount(out.getLastHoleCount());
                context.note(TOP_UNDERHEATING, heated.getRelativeUnderheating());
                context.note(TOP_JET_FLOW, heated.getMassFlow());
            }
            condensate += jets * heated.getCondensateFlow();
            underheating *= heated.getRelativeUnderheating();
            context.trace(TEMPERATURE, tray, heated.getOutletTemperature());
            jet.setLiquidTemperature(
                    Math.min(heated.getOutletTemperature(), feed.saturation().temperature() - LEAST_SUBCOOLING));
        }
        out.setHeatDuty(
                in.getMassFlow() * feed.heatTo(underheating, out, context).heat());
        out.setCondensateFlow(condensate);
        out.setLiquidVelocity(velocity);
        out.setPerforatedArea(out.getLastHoleCount() * Math.sqrt(3) / 2 * square(in.getPitch()));
    }

    private static int holes(double jets) {
        if (jets > Integer.MAX_VALUE) {
            throw new NoResult("A tray would need {} holes, which is more than can be counted.", jets);
        }
        return Math.max(1, (int) Math.ceil(jets));
    }
}
