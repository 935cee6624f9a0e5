package org.phasebench.condensation.gaswall;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.Variable;
import org.phasebench.condensation.gas.GasLayer;
import org.phasebench.condensation.gas.Mixture;
import org.phasebench.condensation.model.GasWallInputs;
import org.phasebench.condensation.model.GasWallOutputs;
import org.phasebench.physics.FreeConvection;

/** What gas adds to the temperature difference of a vertical condenser. */
final class GasWallMethods {
    private static final Variable PENALTY = Variable.number("φ", "Resistance of the gas over that of the film");
    private static final Variable RAYLEIGH = Variable.number("Ra", "Rayleigh number of the gas layer");
    private static final Variable MASS_CONTRAST = Variable.number("|M_g/M_v − 1|", "Contrast of the molar masses");
    private static final Variable MASS_FRACTION = new Variable("W", "Mass fraction of air", Kind.PERCENTAGE);
    private static final Variable AIR_PRESSURE = new Variable("p_a", "Partial pressure of the air", Kind.PRESSURE);
    private static final List<Fit> AIR =
            List.of(new Fit(5815, 0.40, 0.8), new Fit(11_630, 0.22, 0.7), new Fit(17_445, 0.15, 0.7));
    private static final List<Fit> HYDROGEN = List.of(new Fit(5815, 0.12, 0.9), new Fit(17_445, 0.20, 0.68));

    /** Mazyukevich's formula at one of his loads. */
    private record Fit(double heatFlux, double factor, double exponent) {
        double penalty(double gasFraction) {
            return factor * Math.pow(100 * gasFraction, exponent);
        }
    }

    private GasWallMethods() {}

    static List<Method<GasWallInputs, GasWallOutputs>> all() {
        return List.of(mazyukevich(), colburnHougen(), uchida());
    }

    private static Method<GasWallInputs, GasWallOutputs> mazyukevich() {
        return Method.named("mazyukevich", "Mazyukevich")
                .source("Mazyukevich 1953, with our interpolation between his loads", Provenance.ADAPTED)
                .equations("""
                        ΔT = ΔT_0 (1 + φ)
                        φ = c (100 y)^n
                        -- Air: c and n are 0.40 and 0.8 at 5815 W/m², 0.22 and 0.7 at 11630, 0.15 and 0.7 at 17445
                        -- Hydrogen: c and n are 0.12 and 0.9 at 5815 W/m², 0.20 and 0.68 at 17445
                        -- Between these loads ln φ is linear in ln q; beyond them φ keeps its end value
                        """)
                .equations(Load.EQUATIONS)
                .equations(Mixture.EQUATIONS)
                .range(
                        Limit.oneOf("fluid", "Ammonia"),
                        Limit.oneOf("gas", "Air", "Hydrogen"),
                        Limit.atMost("gasMoleFraction", 0.17).when(Limit.oneOf("gas", "Air")),
                        Limit.atMost("gasMoleFraction", 0.33).when(Limit.oneOf("gas", "Hydrogen")),
                        Limit.between("heatFlux", 5815, 17_445),
                        Limit.between("pressure", 0.9e6, 1.2e6))
                .rangeNote("A vessel stirred by the incoming vapour.")
                .note("His hydrogen formula for 11630 W/m² is left out: as scanned it contradicts his own figures and "
                        + "trend, and several repairs would fit.")
                .fittedTo(GasWallTask.MEASUREMENTS)
                .formula(GasWallMethods::mazyukevich);
    }

    private static void mazyukevich(GasWallInputs in, GasWallOutputs out, Context context) {
        Mixture mixture = mixture(in, context);
        boolean air = mixture.is("Ammonia", "Air");
        if (!air && !mixture.is("Ammonia", "Hydrogen")) {
            throw new NoResult("Mazyukevich's fits are for Ammonia with Air or Hydrogen only; for other mixtures see "
                    + "Colburn-Hougen (colburn-hougen).");
        }
        double penalty =
                context.note(PENALTY, penalty(air ? AIR : HYDROGEN, in.getHeatFlux(), in.getGasMoleFraction()));
        Load load = Load.of(in, mixture, context);
        load.report(load.filmDrop() * (1 + penalty), out);
    }

    private static double penalty(List<Fit> fits, double heatFlux, double gasFraction) {
        int upper = 1;
        while (upper < fits.size() - 1 && heatFlux > fits.get(upper).heatFlux()) {
            upper++;
        }
        Fit low = fits.get(upper - 1);
        Fit high = fits.get(upper);
        double share =
                Math.clamp(Math.log(heatFlux / low.heatFlux()) / Math.log(high.heatFlux() / low.heatFlux()), 0, 1);
        return Math.pow(low.penalty(gasFraction), 1 - share) * Math.pow(high.penalty(gasFraction), share);
    }

    private static Method<GasWallInputs, GasWallOutputs> colburnHougen() {
        return Method.named("colburn-hougen", "Colburn-Hougen")
                .source(
                        "Colburn and Hougen 1934, which we join by analogy to Churchill and Chu 1975",
                        Provenance.ADAPTED)
                .equations("""
                        ΔT = ΔT_0 + T_b − T_i
                        q / r_e = Sh (D_v / H) (p M_v / (R T_b)) ln(y_i / y) -- solved for T_i, with r_e of the pure film
                        y_i = 1 − p_sat(T_i) / p
                        Sh = (0.825 + 0.387 Ra^(1/6) / (1 + (0.492/Sc)^(9/16))^(8/27))^2
                        Ra = g H^3 ρ_a |ρ_i − ρ_b| Sc / μ_m^2
                        """)
                .equations(GasLayer.EQUATIONS)
                .equations(Load.EQUATIONS)
                .equations(Mixture.EQUATIONS)
                .range(
                        Limit.below(RAYLEIGH, 1e12),
                        Limit.atLeast(MASS_CONTRAST, 0.2)
                                .advising("The buoyancy of temperature and that of composition can cancel."))
                .rangeNote("An unstirred mixture.")
                .caution("This is the bound for a dead pocket. It reads far below measurements in a stirred vessel.")
                .formula(GasWallMethods::colburnHougen);
    }

    private static void colburnHougen(GasWallInputs in, GasWallOutputs out, Context context) {
        Mixture mixture = mixture(in, context);
        GasLayer layer = GasLayer.of(mixture, context);
        Fluid fluid = in.getFluid();
        double conductance = layer.diffusivity() / in.getHeight() * mixture.vapourDensity();
        context.note(MASS_CONTRAST, Math.abs(in.getGas().molarMass() / fluid.molarMass() - 1));
        if (in.getHeatFlux() == 0) {
            double sherwood = FreeConvection.verticalPlate(context.note(RAYLEIGH, 0), layer.schmidt(mixture.bulk()));
            Load.reportNone(
                    mixture,
                    sherwood
                            * conductance
                            * mixture.enrichmentRate()
                            * mixture.bulk().latentHeat(),
                    out,
                    context);
            return;
        }
        Load load = Load.of(in, mixture, context);
        double gasDrop = mixture.gasFraction() == 0
                ? 0
                : Load.leastDrop(mixture, in.getHeatFlux(), drop -> {
                    Saturation trial = fluid.saturationAtTemperature(mixture.dewPoint() - drop);
                    double sherwood =
                            FreeConvection.verticalPlate(rayleigh(layer, trial, in.getHeight()), layer.schmidt(trial));
                    return sherwood
                            * conductance
                            * Math.log(mixture.gasFractionAt(trial) / mixture.gasFraction())
                            / load.condensationFlux();
                });
        Saturation surface = context.saturationAtTemperature(fluid, mixture.dewPoint() - gasDrop);
        context.note(GasLayer.SURFACE_TEMPERATURE, surface.temperature());
        context.note(GasLayer.SURFACE_FRACTION, mixture.gasFractionAt(surface));
        context.note(GasLayer.SCHMIDT, layer.schmidt(surface));
        context.note(RAYLEIGH, rayleigh(layer, surface, in.getHeight()));

        if (Math.abs(mixture.densityAt(surface) / mixture.bulkDensity() - 1) < 0.5 * gasDrop / surface.temperature()) {
            context.warn("Cooling makes the gas layer heavier by nearly as much as the gas makes it lighter, so its "
                    + "circulation is uncertain and the true subcooling may be well above this.");
        }
        load.report(load.filmDrop() + gasDrop, out);
    }

    private static double rayleigh(GasLayer layer, Saturation surface, double height) {
        double buoyancy =
                Math.abs(layer.mixture().densityAt(surface) - layer.mixture().bulkDensity());
        return GRAVITY * cube(height) * buoyancy / (layer.viscosity() * layer.diffusivity());
    }

    private static Method<GasWallInputs, GasWallOutputs> uchida() {
        return Method.named("uchida", "Uchida")
                .source("Uchida, Oyama and Togo 1965", Provenance.CHECKED)
                .equations("""
                        ΔT = max(ΔT_0, q / h_U)
                        h_U = 380 (W(y) / (1 − W(y)))^(−0.7) -- in W/(m² K)
                        """)
                .equations(Load.EQUATIONS)
                .equations(Mixture.EQUATIONS)
                .range(
                        Limit.oneOf("fluid", "Water"),
                        Limit.oneOf("gas", "Air"),
                        Limit.between(MASS_FRACTION, 0.23, 0.91),
                        Limit.between(AIR_PRESSURE, 70e3, 150e3)
                                .advising("It is for a vessel that began full of air, and not for vacuum condensers."))
                .formula(GasWallMethods::uchida);
    }

    private static void uchida(GasWallInputs in, GasWallOutputs out, Context context) {
        Mixture mixture = mixture(in, context);
        if (!mixture.is("Water", "Air")) {
            throw new NoResult("Uchida's fit is for Water with Air only.");
        }
        context.note(MASS_FRACTION, mixture.massFraction(mixture.gasFraction()));
        context.note(AIR_PRESSURE, mixture.pressure() * mixture.gasFraction());
        double coefficient = 380 / Math.pow(mixture.massRatio(), 0.7);
        if (in.getHeatFlux() == 0) {
            Load.reportNone(mixture, coefficient, out, context);
            return;
        }
        Load load = Load.of(in, mixture, context);
        load.report(Math.max(load.filmDrop(), in.getHeatFlux() / coefficient), out);
    }

    private static Mixture mixture(GasWallInputs in, Context context) {
        return Mixture.of(in, in.getGas(), in.getGasMoleFraction(), context);
    }
}
