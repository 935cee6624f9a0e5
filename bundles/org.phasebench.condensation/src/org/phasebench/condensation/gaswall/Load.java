package org.phasebench.condensation.gaswall;

import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.api.Part;
import org.phasebench.api.Variable;
import org.phasebench.condensation.film.Film;
import org.phasebench.condensation.gas.Mixture;
import org.phasebench.condensation.model.GasWallInputs;
import org.phasebench.condensation.model.GasWallOutputs;
import org.phasebench.condensation.model.WallInputs;
import org.phasebench.condensation.model.WallOutputs;
import org.phasebench.condensation.wall.WallTask;
import org.phasebench.physics.Roots;

/**
 * A heat flux on a vertical wall, and the film that carries it.
 *
 * @param filmDrop the wall subcooling that pure vapour at the dew point would need
 * @param condensationFlux the mass flux of vapour that must reach the film
 */
record Load(Mixture mixture, double heatFlux, double filmDrop, double condensationFlux) {
    static final String EQUATIONS = """
            h_0(ΔT_0) ΔT_0 = q -- h_0 is Kutateladze and Labuntsov's, for a clean wall and pure vapour at T_b
            h = q / ΔT
            """;
    private static final Variable FILM_DROP =
            new Variable("ΔT_0", "Temperature drop across the film", Kind.TEMPERATURE_DIFFERENCE);

    /** Small steps, because where the two buoyancies of a gas layer cancel, several drops carry the same load. */
    private static final double GROWTH = 1.2;

    static Load of(GasWallInputs in, Mixture mixture, Context context) {
        if (in.getHeatFlux() == 0) {
            throw Film.vanished();
        }
        Part<WallInputs, WallOutputs> film =
                context.part(WallTask.ID, "kutateladze-labuntsov", WallInputs.class, WallOutputs.class);
        WallInputs wall = film.newInputs();
        wall.setFluid(in.getFluid());
        wall.setPressure(mixture.bulk().pressure());
        wall.setHeight(in.getHeight());
        double flux = in.getHeatFlux();
        double drop = leastDrop(mixture, flux, trial -> {
            wall.setWallSubcooling(trial);
            return film.trial(wall).getHeatFlux() / flux;
        });
        wall.setWallSubcooling(context.note(FILM_DROP, drop));
        WallOutputs pure = film.result(wall);
        double heat = context.note(Film.HEAT, pure.getHeatFlux() * in.getHeight() / pure.getCondensateFlowPerWidth());
        return new Load(mixture, flux, drop, flux / heat);
    }

    /**
     * The least fall in temperature from the dew point that carries the load. It is bracketed, and so also settles
     * where the load falls in a step of the film law.
     *
     * @param shareCarried the share of the load that a given fall carries
     */
    static double leastDrop(Mixture mixture, double heatFlux, DoubleUnaryOperator shareCarried) {
        double most = mixture.dewPoint() - mixture.fluid().tripleTemperature();
        return Roots.above(
                "the wall temperature",
                drop -> {
                    double surplus = drop > 0 ? shareCarried.applyAsDouble(drop) - 1 : -1;
                    if (surplus < 0 && drop >= most) {
                        throw tooGreat(mixture, heatFlux);
                    }
                    return surplus;
                },
                0,
                1,
                GROWTH,
                most);
    }

    void report(double subcooling, GasWallOutputs out) {
        if (mixture.dewPoint() - subcooling < mixture.fluid().tripleTemperature()) {
            throw tooGreat(mixture, heatFlux);
        }
        out.setHeatTransferCoefficient(heatFlux / subcooling);
        out.setWallSubcooling(subcooling);
        out.setRatioToPureVapour(filmDrop / subcooling);
        out.setPureVapourCoefficient(heatFlux / filmDrop);
        out.setVapourTemperature(mixture.dewPoint());
    }

    /** With no load there is no film, and the gas alone sets the coefficient. */
    static void reportNone(Mixture mixture, double coefficient, GasWallOutputs out, Context context) {
        if (mixture.gasFraction() == 0) {
            throw Film.vanished();
        }
        out.setHeatTransferCoefficient(coefficient);
        out.setWallSubcooling(0);
        out.setRatioToPureVapour(0);
        out.setVapourTemperature(mixture.dewPoint());
        context.remark("With no heat flux the coefficient of pure vapour grows without bound, and is left out.");
    }

    private static NoResult tooGreat(Mixture mixture, double heatFlux) {
        return new NoResult(
                "A load of {} cannot be carried: the wall would be colder than the properties of liquid {} reach, {}.",
                Kind.HEAT_FLUX.of(heatFlux),
                mixture.fluid().name(),
                Kind.TEMPERATURE.of(mixture.fluid().tripleTemperature()));
    }
}
