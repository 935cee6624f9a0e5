package org.phasebench.condensation.gastube;

import static org.phasebench.physics.Constants.ATMOSPHERE;
import static org.phasebench.physics.Constants.TECHNICAL_ATMOSPHERE;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.Variable;
import org.phasebench.condensation.film.Film;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.gas.GasLayer;
import org.phasebench.condensation.gas.Mixture;
import org.phasebench.condensation.model.GasTubeInputs;
import org.phasebench.condensation.model.GasTubeOutputs;

/** Laws for the flux of vapour through the gas round a tube. */
final class GasTubeMethods {
    private static final Variable MASS_RATIO = Variable.number("x", "Mass of air for each mass of steam");
    private static final Variable REYNOLDS = Variable.number("Re_m", "Reynolds number of the mixture");
    private static final String SHEARED_FILM =
            "h_f = 0.64 sqrt(Re + sqrt(Re^2 + 1.69 B)) k / D -- Shekriladze and Gomelauri's film";

    private GasTubeMethods() {}

    static List<Method<GasTubeInputs, GasTubeOutputs>> all() {
        return List.of(rose(), bermanFuks(), langen());
    }

    private static Method<GasTubeInputs, GasTubeOutputs> rose() {
        return described(Method.named("rose", "Rose")
                        .source("Rose 1980", Provenance.UNCONFIRMED)
                        .equations("""
                                j = (ρ_a D_v / D) sqrt(Re_m) (sqrt(1 + 2.28 Sc^(1/3) (W(y_i)/W(y) − 1)) − 1) / 2
                                Re_m = ρ_a u D / μ_m
                                """)
                        .equations(GasLayer.EQUATIONS)
                        .equations(SHEARED_FILM)
                        .range(
                                Limit.atLeast(REYNOLDS, 10)
                                        .advising(
                                                "It has no natural convection, so it reads low in a nearly still mixture."),
                                Limit.atMost(REYNOLDS, 1e4))
                        .note("It has no natural convection, so it reads low in a nearly still mixture."))
                .formula(GasTubeMethods::rose);
    }

    private static void rose(GasTubeInputs in, GasTubeOutputs out, Context context) {
        GasLayer layer = movingLayer(in, context);
        Mixture mixture = layer.mixture();
        double reynoldsPerDensity = in.getVapourVelocity() * in.getDiameter() / layer.viscosity();
        ToDoubleFunction<Saturation> conductance = surface -> {
            double density = layer.meanDensity(surface);
            return density * layer.diffusivity() / in.getDiameter() * Math.sqrt(density * reynoldsPerDensity);
        };
        Saturation found = mixture.bulk();
        if (Walls.isNil(in.getWallSubcooling()) && mixture.gasFraction() > 0) {
            double slope = 2.28 / 4 * Math.cbrt(layer.schmidt(found)) * mixture.massEnrichmentRate();
            reportNoFlux(mixture, conductance.applyAsDouble(found) * slope * found.latentHeat(), out);
        } else {
            found = GasBalance.sheared(in, mixture)
                    .solve(
                            surface -> {
                                double enrichment = mixture.massFraction(mixture.gasFractionAt(surface))
                                                / mixture.massFraction(mixture.gasFraction())
                                        - 1;
                                return conductance.applyAsDouble(surface)
                                        * (Math.sqrt(1 + 2.28 * Math.cbrt(layer.schmidt(surface)) * enrichment) - 1)
                                        / 2;
                            },
                            out,
                            context);
        }
        context.note(REYNOLDS, layer.meanDensity(found) * reynoldsPerDensity);
        context.note(GasLayer.SCHMIDT, layer.schmidt(found));
    }

    private static Method<GasTubeInputs, GasTubeOutputs> bermanFuks() {
        return described(Method.named("berman-fuks", "Berman-Fuks")
                        .source("Berman and Fuks 1958", Provenance.UNCONFIRMED)
                        .equations("""
                                j = 0.47 sqrt(Re_m) (y_i − y)^(2/3) y^(−0.6) (D_v / D) p M_v / (R T_b)
                                Re_m = ρ_b u D / μ_m
                                """)
                        .equations(GasLayer.EQUATIONS)
                        .equations(SHEARED_FILM)
                        .range(
                                Limit.oneOf("fluid", "Water"),
                                Limit.oneOf("gas", "Air"),
                                Limit.between(REYNOLDS, 350, 4800),
                                Limit.between("gasMoleFraction", 0.01, 0.56),
                                Limit.between("pressure", 6e3, 90e3))
                        .rangeNote("A single tube.")
                        .accuracy(
                                "Within 3 % of Rose's flux up to 5 % of air, 7 to 23 % above it at 20 %, and 30 to 70 % "
                                        + "above it at 50 %."))
                .formula(GasTubeMethods::bermanFuks);
    }

    private static void bermanFuks(GasTubeInputs in, GasTubeOutputs out, Context context) {
        GasLayer layer = movingLayer(in, context);
        Mixture mixture = layer.mixture();
        double reynolds = context.note(
                REYNOLDS, mixture.bulkDensity() * in.getVapourVelocity() * in.getDiameter() / layer.viscosity());
        double conductance = 0.47
                * Math.sqrt(reynolds)
                * Math.pow(mixture.gasFraction(), -0.6)
                * layer.diffusivity()
                / in.getDiameter()
                * mixture.vapourDensity();
        GasBalance.sheared(in, mixture)
                .solve(
                        surface ->
                                conductance * square(Math.cbrt(mixture.gasFractionAt(surface) - mixture.gasFraction())),
                        out,
                        context);
    }

    private static Method<GasTubeInputs, GasTubeOutputs> langen() {
        return described(Method.named("langen", "Langen")
                        .source("Langen 1931, as eqs. 7 and 10 of Berman 1953", Provenance.SOURCE)
                        .equations("""
                                j = (14.5/3600) sqrt(p (y_i − y) / 98066.5) / x^0.6 -- in SI
                                x = W(y) / (1 − W(y))
                                h_f = 0.728 B^(1/4) k / D -- Nusselt's film
                                """)
                        .range(
                                Limit.oneOf("fluid", "Water"),
                                Limit.oneOf("gas", "Air"),
                                Limit.atMost("vapourVelocity", 0.3)
                                        .advising("It ignores the velocity, and so reads low."),
                                Limit.atMost("pressure", ATMOSPHERE),
                                Limit.between("diameter", 0.025, 0.030),
                                Limit.atMost(MASS_RATIO, 0.05))
                        .accuracy("Stated as ±35 %.")
                        .caution("Berman warns against using this for real condensers, in which the mixture moves.")
                        .note("The air content x is a fraction, not a percentage."))
                .formula(GasTubeMethods::langen);
    }

    private static void langen(GasTubeInputs in, GasTubeOutputs out, Context context) {
        Mixture mixture = Mixture.of(in, in.getGas(), in.getGasMoleFraction(), context);
        if (!mixture.is("Water", "Air")) {
            throw new NoResult("Langen's law is for Water with Air only; for a moving mixture see Rose (rose).");
        }
        double conductance = 14.5 / 3600 / Math.pow(context.note(MASS_RATIO, mixture.massRatio()), 0.6);
        GasBalance.still(in, mixture)
                .solve(
                        surface -> conductance
                                * Math.sqrt(mixture.pressure()
                                        * (mixture.gasFractionAt(surface) - mixture.gasFraction())
                                        / TECHNICAL_ATMOSPHERE),
                        out,
                        context);
    }

    private static GasLayer movingLayer(GasTubeInputs in, Context context) {
        if (in.getVapourVelocity() == 0) {
            throw new NoResult("It needs a moving mixture. For still steam and air see Langen (langen).");
        }
        return GasLayer.of(Mixture.of(in, in.getGas(), in.getGasMoleFraction(), context), context);
    }

    private static Method.Builder described(Method.Builder description) {
        return description
                .equations(GasBalance.EQUATIONS)
                .equations(Mixture.EQUATIONS)
                .range(Limit.below(Film.REYNOLDS, Film.TURBULENT));
    }

    /** With the wall at the dew point there is no film, and the gas alone sets the coefficient. */
    private static void reportNoFlux(Mixture mixture, double coefficient, GasTubeOutputs out) {
        out.setHeatTransferCoefficient(coefficient);
        out.setHeatFlux(0);
        out.setRatioToPureVapour(0);
        out.setGasLayerTemperatureDrop(0);
        out.setVapourTemperature(mixture.dewPoint());
        out.setCondensateFlowPerLength(0);
    }
}
