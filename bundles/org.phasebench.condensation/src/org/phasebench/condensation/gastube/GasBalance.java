package org.phasebench.condensation.gastube;

import java.util.function.ToDoubleFunction;
import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Saturation;
import org.phasebench.condensation.film.Film;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.gas.GasLayer;
import org.phasebench.condensation.gas.Mixture;
import org.phasebench.condensation.model.GasTubeInputs;
import org.phasebench.condensation.model.GasTubeOutputs;
import org.phasebench.physics.Roots;

/** Finds the film surface at which the vapour that crosses the gas equals what the film condenses. */
record GasBalance(GasTubeInputs in, Mixture mixture, ToDoubleFunction<Film> filmCoefficient) {
    static final String EQUATIONS = """
            q = h_f δT = j r_e -- solved for the drop δT across the film
            T_i = T_b − ΔT + δT
            y_i = 1 − p_sat(T_i) / p
            B = g ρ (ρ − ρ_v) r_e D^3 / (μ k δT)
            Re = ρ u D / μ
            r_e = r + 0.68 c_p δT
            -- ρ, μ, k and c_p are of saturated liquid at T_i − δT/2; r and ρ_v are saturated at T_i
            """;

    static GasBalance still(GasTubeInputs in, Mixture mixture) {
        return new GasBalance(in, mixture, film -> film.stillCoefficient(in.getDiameter()));
    }

    static GasBalance sheared(GasTubeInputs in, Mixture mixture) {
        return new GasBalance(in, mixture, film -> film.shearedCoefficient(in.getDiameter(), in.getVapourVelocity()));
    }

    /**
     * Fills in the outputs, and returns the surface of the film.
     *
     * @param vapourFlux the mass flux through the gas to a given surface; never asked of a pure vapour
     */
    Saturation solve(ToDoubleFunction<Saturation> vapourFlux, GasTubeOutputs out, Context context) {
        if (Walls.isNil(in.getWallSubcooling())) {
            throw Film.vanished();
        }
        Fluid fluid = in.getFluid();
        double subcooling = in.getWallSubcooling();
        double wall = mixture.dewPoint() - subcooling;
        Film pure = Film.trial(fluid, mixture.bulk(), subcooling);
        // Both ends are known: no film condenses nothing, and no gas layer drives nothing.
        double drop = mixture.gasFraction() == 0
                ? subcooling
                : Roots.between(
                        "the drop across the film",
                        trial -> {
                            Film film = Film.trial(fluid, fluid.saturationAtTemperature(wall + trial), trial);
                            return heatFlux(film) / film.heat() - vapourFlux.applyAsDouble(film.surface());
                        },
                        0,
                        -vapourFlux.applyAsDouble(fluid.saturationAtTemperature(wall)),
                        subcooling,
                        heatFlux(pure) / pure.heat());
        Saturation surface = drop == subcooling ? mixture.bulk() : context.saturationAtTemperature(fluid, wall + drop);
        Film film = Film.of(fluid, surface, drop, context);
        double flux = heatFlux(film);
        double flow = film.flowPerLength(flux, in.getDiameter());
        context.note(GasLayer.SURFACE_TEMPERATURE, surface.temperature());
        context.note(GasLayer.SURFACE_FRACTION, mixture.gasFractionAt(surface));
        context.note(Film.REYNOLDS, film.tubeReynolds(flow));
        out.setHeatTransferCoefficient(flux / subcooling);
        out.setHeatFlux(flux);
        out.setRatioToPureVapour(flux / heatFlux(pure));
        out.setGasLayerTemperatureDrop(subcooling - drop);
        out.setVapourTemperature(mixture.dewPoint());
        out.setCondensateFlowPerLength(flow);
        return surface;
    }

    private double heatFlux(Film film) {
        return film.drop() > 0 ? filmCoefficient.applyAsDouble(film) * film.drop() : 0;
    }
}
