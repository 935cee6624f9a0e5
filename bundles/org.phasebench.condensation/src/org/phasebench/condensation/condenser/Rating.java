package org.phasebench.condensation.condenser;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Formula;
import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.condensation.model.RatingInputs;
import org.phasebench.condensation.model.RatingOutputs;
import org.phasebench.physics.Roots;

/** Finds the steam temperature at which a given condenser passes the heat of its steam to its water. */
record Rating(OverallLaw law) implements Formula<RatingInputs, RatingOutputs> {
    /** In K. Hotter still, the latent heat collapses, and any surface would seem to be enough. */
    private static final double HOTTEST_STEAM = 623.15;

    private static final double USUAL_SPAN = 15;

    @Override
    public void calculate(RatingInputs in, RatingOutputs out, Context context) {
        Fluid water = context.fluid("Water");
        double inlet = in.getWaterInletTemperature();
        double area = Math.PI * in.getDiameter() * in.getLength() * in.getTubeCount();
        double widest = HOTTEST_STEAM - inlet;
        if (widest <= 0) {
            throw overloaded(in);
        }
        double span = in.getSteamFlow() * in.getQuality() == 0
                ? 0
                : Roots.above(
                        "the steam temperature",
                        trial -> {
                            double surplus = trial > 0
                                    ? shareCondensed(
                                                    duty(in, water, water.saturationAtTemperature(inlet + trial), area),
                                                    area)
                                            - 1
                                    : -1;
                            if (surplus < 0 && trial >= widest) {
                                throw overloaded(in);
                            }
                            return surplus;
                        },
                        0,
                        USUAL_SPAN,
                        2,
                        widest);
        Duty duty = duty(in, water, context.saturationAtTemperature(water, inlet + span), area);
        duty.report(law.coefficient(duty), area, out, context);
        law.explain(duty, context);
        out.setPressure(duty.steam().pressure());
        out.setSaturationTemperature(duty.steam().temperature());
        out.setWaterTemperatureRise(duty.water().rise());
        out.setWaterVelocity(duty.velocity());
        out.setHeatFlux(out.getHeatDuty() / area);
    }

    private double shareCondensed(Duty duty, double area) {
        return duty.heatFlux().applyAsDouble(law.coefficient(duty)) * area / Duty.heat(duty.in(), duty.steam());
    }

    /** The flux comes from the effectiveness, which unlike the logarithmic mean has a value at every trial. */
    private static Duty duty(RatingInputs in, Fluid fluid, Saturation steam, double area) {
        double span = steam.temperature() - in.getWaterInletTemperature();
        CoolingWater water = CoolingWater.warmed(fluid, in, Duty.heat(in, steam), span);
        double velocity = water.velocity(Duty.bore(in), (double) in.getTubeCount() / in.getPasses());
        double capacity = water.capacityRate() / area;
        return new Duty(
                in,
                fluid,
                steam,
                water,
                velocity,
                coefficient -> -Math.expm1(-coefficient / capacity) * capacity * span);
    }

    private static NoResult overloaded(RatingInputs in) {
        return new NoResult(
                "This condenser cannot condense {} of steam: it needs more surface, or more or colder water.",
                Kind.MASS_FLOW.of(in.getSteamFlow()));
    }
}
