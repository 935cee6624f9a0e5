package org.phasebench.jet.feed;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Series;
import org.phasebench.jet.model.FeedInputs;
import org.phasebench.jet.model.OutletOutputs;
import org.phasebench.physics.Require;

/**
 * Cold liquid that enters its own saturated vapour.
 *
 * @param mean the liquid half way between the inlet and saturation
 */
public record Feed(Fluid fluid, Saturation saturation, State inlet, State mean) {
    public static final String BALANCE_EQUATIONS = """
            T_2 = T_s − θ (T_s − T_1)
            Δh = c_p (T_2 − T_1) -- with c_p at (T_1 + T_2)/2: the heat taken up by unit mass of feed
            y = Δh / (r + c_p (T_s − T_2)) -- with c_p at (T_2 + T_s)/2: the vapour that it condenses
            -- Other properties of the liquid are at (T_1 + T_s)/2, which is our choice.
            """;

    private static final Variable JAKOB = Variable.number("Ja", "Jakob number");
    private static final double MUCH_CONDENSATE = 0.25;

    public static Feed of(FeedInputs in, Context context) {
        Fluid fluid = in.getFluid();
        double pressure = in.getPressure();
        Saturation saturation = context.saturation(fluid, pressure);
        double inlet = in.getLiquidTemperature();
        Feed feed = new Feed(
                fluid,
                saturation,
                context.liquid(fluid, pressure, inlet),
                context.liquid(fluid, pressure, (inlet + saturation.temperature()) / 2));
        context.note(JAKOB, feed.jakobNumber());
        return feed;
    }

    public static Limit jakobBetween(double min, double max) {
        return Limit.between(JAKOB, min, max);
    }

    public static void check(FeedInputs in, Context context) {
        Require.saturationPressure(in.getFluid(), in.getPressure());
        if (subcooling(in) <= 0) {
            throw new InvalidInput(
                    "liquidTemperature",
                    "{} is not allowed: it must be below the saturation temperature, {}.",
                    Kind.TEMPERATURE.of(in.getLiquidTemperature()),
                    Kind.TEMPERATURE.of(saturationTemperature(in)));
        }
        Require.liquidTemperature("liquidTemperature", in.getFluid(), in.getPressure(), in.getLiquidTemperature());
    }

    /** What goes with every result. */
    public static void advise(FeedInputs in, EObject out, Context context) {
        double jakob = of(in, context).jakobNumber();
        if (jakob > MUCH_CONDENSATE) {
            context.warn(
                    "The Jakob number is {}. Above 0.25 the condensate adds much mass, which the theories neglect.",
                    jakob);
        }
        context.remark(
                "For still, saturated vapour that is free of air. Air lowers the heating, and is not allowed for.");
    }

    public static double saturationTemperature(FeedInputs in) {
        return in.getFluid().saturation(in.getPressure()).temperature();
    }

    public static double subcooling(FeedInputs in) {
        return saturationTemperature(in) - in.getLiquidTemperature();
    }

    public static List<Series> saturationLine(Plotter<? extends FeedInputs, ?> plotter) {
        return List.of(Series.horizontal("Saturation", saturationTemperature(plotter.inputs())));
    }

    public double subcooling() {
        return saturation.temperature() - inlet.temperature();
    }

    public double jakobNumber() {
        return mean.specificHeat() * subcooling() / saturation.latentHeat();
    }

    /** The temperature at a relative underheating. */
    public double temperature(double underheating) {
        return Math.max(inlet.temperature(), saturation.temperature() - underheating * subcooling());
    }

    /** Fills in the outlet at a relative underheating, and returns the balance of unit mass of feed. */
    public Uptake heatTo(double underheating, OutletOutputs out, Context context) {
        double outlet = temperature(underheating);
        out.setOutletTemperature(outlet);
        out.setOutletSubcooling(underheating * subcooling());
        out.setRelativeUnderheating(underheating);
        double heat = heatBetween(inlet.temperature(), outlet, context);
        return new Uptake(
                heat, heat / (saturation.latentHeat() + heatBetween(outlet, saturation.temperature(), context)));
    }

    private double heatBetween(double from, double to, Context context) {
        return context.liquid(fluid, saturation.pressure(), (from + to) / 2).specificHeat() * (to - from);
    }

    /** The heat taken up and the vapour condensed, by unit mass of feed. */
    public record Uptake(double heat, double condensate) {}
}
