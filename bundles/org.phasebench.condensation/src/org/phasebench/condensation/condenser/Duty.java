package org.phasebench.condensation.condenser;

import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Saturation;
import org.phasebench.api.Variable;
import org.phasebench.condensation.model.CondenserInputs;
import org.phasebench.condensation.model.CondenserOutputs;
import org.phasebench.condensation.model.RatingInputs;

/**
 * A condenser at one steam temperature: all that its overall coefficient may depend on.
 *
 * @param heatFlux the mean heat flux that a given overall coefficient would bring
 */
record Duty(
        CondenserInputs in,
        Fluid fluid,
        Saturation steam,
        CoolingWater water,
        double velocity,
        DoubleUnaryOperator heatFlux) {
    static final Variable VELOCITY = new Variable("w", "Water velocity in the tubes", Kind.VELOCITY);
    static final Variable MEAN_DIFFERENCE =
            new Variable("ΔT_m", "Logarithmic mean temperature difference", Kind.TEMPERATURE_DIFFERENCE);

    static double bore(CondenserInputs in) {
        return in.getDiameter() - 2 * in.getWallThickness();
    }

    static double heat(CondenserInputs in, Saturation steam) {
        return in.getSteamFlow() * in.getQuality() * steam.latentHeat();
    }

    double bore() {
        return bore(in);
    }

    /** A condenser is sized for its nominal load. */
    double loadFraction() {
        return in instanceof RatingInputs rating ? rating.getLoadFraction() : 1;
    }

    /** Of the steam over the water that enters. */
    double span() {
        return steam.temperature() - in.getWaterInletTemperature();
    }

    /** Sets what rating and sizing both give, once this duty is the answer. */
    void report(double coefficient, double area, CondenserOutputs out, Context context) {
        context.saturationAtTemperature(fluid, water.mean().temperature());
        context.note(VELOCITY, velocity);
        context.note(MEAN_DIFFERENCE, heatFlux.applyAsDouble(coefficient) / coefficient);
        out.setOverallCoefficient(coefficient);
        out.setWaterOutletTemperature(in.getWaterInletTemperature() + water.rise());
        out.setTerminalDifference(Math.max(0, span() - water.rise()));
        out.setHeatDuty(heat(in, steam));
        out.setArea(area);
    }
}
