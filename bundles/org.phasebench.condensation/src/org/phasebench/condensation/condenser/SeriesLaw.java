package org.phasebench.condensation.condenser;

import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.condensation.coolant.TubeWall;
import org.phasebench.condensation.film.Film;
import org.phasebench.physics.ForcedConvection;
import org.phasebench.physics.Roots;

/** The resistances of water, wall and condensate in series. */
final class SeriesLaw implements OverallLaw {
    private static final Variable REYNOLDS = Variable.number("Re_c", "Reynolds number of the water");
    private static final Variable WATER_SIDE =
            new Variable("h_c", "Water-side coefficient", Kind.HEAT_TRANSFER_COEFFICIENT);
    private static final Variable STEAM_SIDE =
            new Variable("h_s", "Steam-side coefficient", Kind.HEAT_TRANSFER_COEFFICIENT);
    private static final Variable FILM_DROP =
            new Variable("δT", "Temperature drop across the film", Kind.TEMPERATURE_DIFFERENCE);

    @Override
    public Method.Builder description() {
        return Method.named("resistances", "Resistances in series")
                .source("Gnielinski 1976 inside the tubes; Nusselt 1916 and Kern 1958 outside", Provenance.CHECKED)
                .equations("""
                        U = a / (D / (d h_c) + D ln(D/d) / (2 k_w) + 1/h_s)
                        h_c = (k_c / d) (f/8) (Re_c − 1000) Pr_c / (1 + 12.7 sqrt(f/8) (Pr_c^(2/3) − 1))
                        f = (0.79 ln(Re_c) − 1.64)^(−2)
                        Re_c = ρ_c w d / μ_c
                        h_s = 0.728 (g ρ (ρ − ρ_v) k^3 r_e / (μ D δT))^(1/4) N_r^(−1/6)
                        r_e = r + 0.68 c_p δT
                        h_s δT = U ΔT_m -- solved for the drop δT across the film
                        -- ρ, μ, k and c_p are of saturated liquid at T_s − δT/2
                        """)
                .range(Limit.between(REYNOLDS, 3000, 5e6))
                .range(Limit.atMost(Duty.VELOCITY, 10).advising("This limit is ours: no condenser tube would bear it."))
                .caution("It knows neither air nor steam velocity, and is optimistic with cold water or at part load.")
                .note(
                        "Berman measured steam-side coefficients that fell from 15000 W/(m² K) at the inlet to between 600 "
                                + "and 1750 at the vent, so agreement with the other methods at nominal load is partly a cancellation.");
    }

    @Override
    public double coefficient(Duty duty) {
        double inside = waterAndWall(duty);
        return overall(duty, inside, steamSide(duty, Film.trial(duty.fluid(), duty.steam(), filmDrop(duty, inside))));
    }

    @Override
    public void explain(Duty duty, Context context) {
        context.note(REYNOLDS, reynolds(duty));
        if (context.explains()) {
            double drop = context.note(FILM_DROP, filmDrop(duty, waterAndWall(duty)));
            context.note(WATER_SIDE, waterSide(duty));
            context.note(STEAM_SIDE, steamSide(duty, Film.of(duty.fluid(), duty.steam(), drop, context)));
        }
    }

    private static double filmDrop(Duty duty, double waterAndWall) {
        DoubleUnaryOperator surplus = drop -> {
            double steamSide = steamSide(duty, Film.trial(duty.fluid(), duty.steam(), drop));
            return steamSide * drop - duty.heatFlux().applyAsDouble(overall(duty, waterAndWall, steamSide));
        };
        double withNoFilm = duty.heatFlux().applyAsDouble(duty.in().getCleanliness() / waterAndWall);
        if (withNoFilm == 0) {
            return 0;
        }
        return Roots.between(
                "the drop across the film", surplus, 0, -withNoFilm, duty.span(), surplus.applyAsDouble(duty.span()));
    }

    private static double overall(Duty duty, double waterAndWall, double steamSide) {
        return duty.in().getCleanliness() / (waterAndWall + 1 / steamSide);
    }

    private static double steamSide(Duty duty, Film film) {
        return film.stillCoefficient(duty.in().getDiameter())
                / Math.sqrt(Math.cbrt(duty.in().getRows()));
    }

    private static double waterAndWall(Duty duty) {
        return new TubeWall(duty.in().getDiameter(), duty.bore(), duty.in().getWallConductivity(), 0)
                .resistance(waterSide(duty));
    }

    private static double waterSide(Duty duty) {
        double reynolds = reynolds(duty);
        if (reynolds <= 1000) {
            throw new NoResult(
                    "The water is laminar, at a Reynolds number of {}; this method needs it turbulent.", reynolds);
        }
        State water = duty.water().mean();
        return ForcedConvection.gnielinski(reynolds, water.prandtlNumber()) * water.conductivity() / duty.bore();
    }

    private static double reynolds(Duty duty) {
        return duty.velocity() * duty.bore() / duty.water().mean().kinematicViscosity();
    }
}
