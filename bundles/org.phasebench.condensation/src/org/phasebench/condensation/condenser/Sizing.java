package org.phasebench.condensation.condenser;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Formula;
import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.condensation.model.SizingInputs;
import org.phasebench.condensation.model.SizingOutputs;

/** Finds the tubes that hold a given pressure at nominal load. */
record Sizing(OverallLaw law) implements Formula<SizingInputs, SizingOutputs> {
    static final String EQUATIONS = "N = z ceil(4 W_c / (ρ_c w_0 π d^2)) -- rounded up to whole tubes in each pass";

    @Override
    public void calculate(SizingInputs in, SizingOutputs out, Context context) {
        Fluid fluid = context.fluid("Water");
        Saturation steam = context.saturation(fluid, in.getPressure());
        double heat = Duty.heat(in, steam);
        double span = steam.temperature() - in.getWaterInletTemperature();
        if (span <= 0) {
            throw new NoResult(
                    "There is no design: the water enters no colder than the steam, {}. Ask for a higher pressure or colder water.",
                    Kind.TEMPERATURE.of(steam.temperature()));
        }
        CoolingWater water = CoolingWater.warmed(fluid, in, heat, span);
        if (water.rise() >= span) {
            throw new NoResult(
                    "There is no design: the water would leave no colder than the steam, {}. Ask for more water than {}, or a higher pressure.",
                    Kind.TEMPERATURE.of(steam.temperature()),
                    Kind.MASS_FLOW.of(heat / (water.mean().specificHeat() * span)));
        }
        double tubesPerPass = Math.ceil(water.velocity(Duty.bore(in), 1) / in.getWaterVelocity());
        double tubes = tubesPerPass * in.getPasses();
        if (tubes > Integer.MAX_VALUE) {
            throw new NoResult("There is no design: it would take {} tubes.", tubes);
        }
        // With no duty the differences at both ends are equal, and so is their mean.
        double meanDifference = water.rise() == 0 ? span : -water.rise() / Math.log1p(-water.rise() / span);
        Duty duty = new Duty(
                in,
                fluid,
                steam,
                water,
                water.velocity(Duty.bore(in), tubesPerPass),
                overall -> overall * meanDifference);
        double coefficient = law.coefficient(duty);
        double area = heat / (coefficient * meanDifference);
        duty.report(coefficient, area, out, context);
        law.explain(duty, context);
        out.setTubeCount((int) tubes);
        out.setLength(area / (Math.PI * in.getDiameter() * tubes));
        if (in.getQuality() > 0) {
            out.setSteamLoading(coefficient * meanDifference / (in.getQuality() * steam.latentHeat()));
        } else {
            context.remark("Steam that is all liquid needs no surface, so its loading is left out.");
        }
    }
}
