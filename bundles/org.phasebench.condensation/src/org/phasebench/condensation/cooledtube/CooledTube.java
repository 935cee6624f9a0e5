package org.phasebench.condensation.cooledtube;

import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Formula;
import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.api.Part;
import org.phasebench.api.Variable;
import org.phasebench.condensation.coolant.TubeWall;
import org.phasebench.condensation.coolant.WaterFlow;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.hottube.SuperheatedTask;
import org.phasebench.condensation.model.CooledTubeInputs;
import org.phasebench.condensation.model.CooledTubeOutputs;
import org.phasebench.condensation.model.SuperheatedInputs;
import org.phasebench.condensation.model.SuperheatedOutputs;
import org.phasebench.physics.Roots;

/**
 * Finds the wall temperature at which the water takes what the vapour gives.
 *
 * @param outsideMethod the method of {@code condensation.superheated} that gives the flux at a wall temperature
 */
record CooledTube(String outsideMethod) implements Formula<CooledTubeInputs, CooledTubeOutputs> {
    static final String EQUATIONS = """
            T_w = T_m + q(T_w) R_w -- solved for T_w, with q(T_w) by the equations that follow these
            R_w = D ln(D/d) / (2 k_w) + (D/d) (R_f + 1/h_c)
            h_c = 1057 f_w (1.352 + 0.0198 (T_m − 273.15)) V^0.8 / d^0.2 -- in SI
            V = 4 W / (ρ_c π d^2) -- ρ_c and c_c are of saturated water at T_in
            Q = q π D L = W c_c ΔT_c
            T_m = T_in + ΔT_c / 2
            U = q / (T_g − T_m)
            """;
    static final Variable MEAN_WATER = new Variable("T_m", "Mean water temperature", Kind.TEMPERATURE);
    private static final Variable VELOCITY = new Variable("V", "Water velocity", Kind.VELOCITY);
    private static final Variable RESISTANCE =
            new Variable("R_w", "Resistance from the wall to the water", Kind.THERMAL_RESISTANCE);

    /** The water side at a given heat flux. */
    private record Inside(double rise, double meanTemperature, double coefficient, double resistance) {
        static Inside of(CooledTubeInputs in, WaterFlow flow, double heatFlux) {
            double rise = heatFlux * area(in) / (flow.massFlow() * flow.water().specificHeat());
            double mean = in.getCoolantTemperature() + rise / 2;
            double coefficient = in.getWaterSideFactor() * flow.coefficient(mean);
            TubeWall wall = new TubeWall(
                    in.getDiameter(), in.getInnerDiameter(), in.getWallConductivity(), in.getFoulingResistance());
            return new Inside(rise, mean, coefficient, wall.resistance(coefficient));
        }
    }

    @Override
    public void calculate(CooledTubeInputs in, CooledTubeOutputs out, Context context) {
        Part<SuperheatedInputs, SuperheatedOutputs> outside =
                context.part(SuperheatedTask.ID, outsideMethod, SuperheatedInputs.class, SuperheatedOutputs.class);
        SuperheatedInputs tube = outside.newInputs();
        tube.setFluid(in.getFluid());
        tube.setPressure(in.getPressure());
        tube.setVapourTemperature(in.getVapourTemperature());
        tube.setDiameter(in.getDiameter());
        tube.setEmissivity(in.getEmissivity());
        WaterFlow flow =
                WaterFlow.of(in.getCoolantTemperature(), in.getCoolantMassFlow(), in.getInnerDiameter(), context);
        if (flow.massFlow() == 0) {
            reportStagnant(out, context);
            return;
        }
        DoubleUnaryOperator excess = wall -> {
            tube.setWallTemperature(wall);
            double flux = outside.trial(tube).getHeatFlux();
            Inside inside = Inside.of(in, flow, flux);
            return wall - inside.meanTemperature() - flux * inside.resistance();
        };
        double coldest = in.getCoolantTemperature();
        double hottest = in.getVapourTemperature();
        boolean level = Walls.fall(hottest, coldest) == 0;
        tube.setWallTemperature(
                level
                        ? hottest
                        : Roots.between(
                                "the wall temperature",
                                excess,
                                coldest,
                                excess.applyAsDouble(coldest),
                                hottest,
                                hottest - coldest));
        SuperheatedOutputs found = outside.result(tube);
        Inside inside = Inside.of(in, flow, found.getHeatFlux());
        requireColderOutlet(in, found.isWet(), inside.rise());
        context.note(VELOCITY, flow.velocity());
        context.note(WaterFlow.REYNOLDS, flow.reynolds());
        context.note(MEAN_WATER, inside.meanTemperature());
        context.note(RESISTANCE, inside.resistance());
        out.setHeatDuty(found.getHeatFlux() * area(in));
        out.setHeatFlux(found.getHeatFlux());
        out.setCondensateFlow(found.getCondensationFlux() * area(in));
        out.setWallTemperature(tube.getWallTemperature());
        out.setSurfaceTemperature(found.getSurfaceTemperature());
        out.setCoolantTemperatureRise(inside.rise());
        out.setCoolantCoefficient(inside.coefficient());
        out.setOverallCoefficient(
                level
                        ? 1 / (1 / found.getHeatTransferCoefficient() + inside.resistance())
                        : found.getHeatFlux() / (hottest - inside.meanTemperature()));
        out.setWet(found.isWet());
    }

    private static void reportStagnant(CooledTubeOutputs out, Context context) {
        context.note(WaterFlow.REYNOLDS, 0);
        out.setHeatDuty(0);
        out.setHeatFlux(0);
        out.setCondensateFlow(0);
        out.setCoolantCoefficient(0);
        out.setOverallCoefficient(0);
        context.remark(
                "Water that stands carries no heat away. It has no steady rise, so the temperatures are left out.");
    }

    private static double area(CooledTubeInputs in) {
        return Math.PI * in.getDiameter() * in.getLength();
    }

    private static void requireColderOutlet(CooledTubeInputs in, boolean wet, double rise) {
        double ceiling = wet ? Walls.saturationTemperature(in) : in.getVapourTemperature();
        if (rise > 0 && in.getCoolantTemperature() + rise > ceiling) {
            throw new NoResult(
                    "The water would leave at {}, above the {} temperature, {}: one mean water temperature cannot "
                            + "stand for this tube. Give more water, or take the tube in shorter lengths.",
                    Kind.TEMPERATURE.of(in.getCoolantTemperature() + rise),
                    wet ? "saturation" : "vapour",
                    Kind.TEMPERATURE.of(ceiling));
        }
    }
}
