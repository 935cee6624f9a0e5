package org.phasebench.ice.melting;

import static org.phasebench.physics.Constants.ICE_POINT;
import static org.phasebench.physics.Powers.fourthRoot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.ice.common.Ice;
import org.phasebench.ice.model.FreeInputs;
import org.phasebench.ice.model.FreeOutputs;
import org.phasebench.ice.model.FreeShape;
import org.phasebench.physics.FreeConvection;

/** The methods for melting in still water. */
final class FreeMethods {
    static final String COLD_WATER = "churchill-cold-water";
    static final double WARM_FROM = ICE_POINT + 15;
    static final double TESTED_TO = ICE_POINT + 30;

    private static final Variable SLENDERNESS =
            Variable.number("(D/H) (Ra/Pr)^(1/4)", "Diameter against the boundary layer");
    private static final Limit UPRIGHT_ROD = Limit.oneOf("shape", "vertical-cylinder");
    private static final Limit WARM = Limit.atLeast("liquidTemperature", WARM_FROM)
            .advising(
                    "It misses the density maximum of water, and has a false dip near 8 °C; see Churchill, cold water.");
    private static final String END_TO_END =
            "Δρ = |ρ_K(0) − ρ_K(ΔT)| -- ρ_K is the density by Kell 1975, of the temperature in °C\n";
    private static final String GROUPS = """
            Ra = g Δρ l^3 / (ρ ν a) -- with water at T_0 + ΔT/2
            h = Nu k / l
            """ + Melting.BALANCE;
    private static final String USUAL_LENGTH =
            "-- l is the present diameter of a sphere or a horizontal cylinder, and the height of a vertical shape.\n";

    private FreeMethods() {}

    static List<Method<FreeInputs, FreeOutputs>> all() {
        return List.of(tkachev(), mikheev(), churchill(), coldWater());
    }

    private static Method<FreeInputs, FreeOutputs> tkachev() {
        return Method.named("tkachev", "Tkachev")
                .source("Tkachev 1953, eqs. 9 to 13", Provenance.RESTORED)
                .equations("""
                        Nu = 0.40 Ra^(1/4) -- cylinders, up to Ra = 10⁷
                        Nu = 0.104 Ra^(1/3) -- cylinders, above
                        Nu = 0.54 Ra^(1/4) -- sphere, up to Ra = 10⁷
                        Nu = 0.135 Ra^(1/3) -- sphere, above
                        l = D -- at the start, for a vertical cylinder too
                        """ + END_TO_END + GROUPS + "τ = 0.305 ρ L_f D / (h ΔT) -- ρ is that of the water")
                .range(
                        Limit.above("rayleighNumber", 1e3),
                        WARM,
                        Limit.atMost("liquidTemperature", TESTED_TO),
                        Limit.atMost("height", 0.5).when(UPRIGHT_ROD))
                .rangeNote("Spheres and cylinders; the cylinders were tested at Ra from 10⁵ to 10⁸.")
                .accuracy(
                        "None is stated. At 16 to 30 °C and 20 to 100 mm, Churchill's coefficient is 1.03 to 1.17 times this one for spheres, 1.40 to 1.59 for horizontal cylinders and 1.13 to 1.49 for vertical ones 0.3 m high.")
                .note(
                        "The exponents of eqs. 11 and 12 are restored as 1/4 and 1/3: only then do they agree with Mikheev's, as the text says, and nearly meet.")
                .note(
                        "The factor 0.305 is empirical. It makes the time 17 to 33% shorter than for a piece that keeps its shape, which real ones do not. The paper does not say which diameter enters it; the starting one is taken.")
                .formula((in, out, context) -> {
                    if (in.getShape() == FreeShape.VERTICAL_PLATE) {
                        throw new NoResult("It is not applicable to a plate: Tkachev tested spheres and cylinders.");
                    }
                    StillWater water = StillWater.of(in, StillWater::endToEnd, context);
                    if (water.buoyancy() == 0) {
                        throw new NoResult(
                                "The water is as dense here as at 0 °C, so this method finds no convection.");
                    }
                    boolean sphere = in.getShape() == FreeShape.SPHERE;
                    DoubleUnaryOperator nusselt = ra -> ra <= 1e7
                            ? (sphere ? 0.54 : 0.40) * fourthRoot(ra)
                            : (sphere ? 0.135 : 0.104) * Math.cbrt(ra);
                    Melting ice = new Melting(
                            in.getDiameter(), water.warmth(), size -> water.coefficient(nusselt, size), true);
                    ice.report(
                            0.305
                                    * water.film().density()
                                    * Ice.HEAT_OF_FUSION
                                    * ice.size()
                                    / (ice.startingCoefficient() * water.warmth()),
                            out,
                            context);
                    out.setRayleighNumber(water.rayleigh(ice.size()));
                });
    }

    private static Method<FreeInputs, FreeOutputs> mikheev() {
        return Method.named("mikheev", "Mikheev")
                .source("Mikheev 1949, the general equation of free convection", Provenance.UNCONFIRMED)
                .equations("""
                        Nu = 0.5 -- below Ra = 0.001
                        Nu = 1.18 Ra^(1/8) -- below Ra = 500
                        Nu = 0.54 Ra^(1/4) -- below Ra = 2·10⁷
                        Nu = 0.135 Ra^(1/3) -- above
                        """ + USUAL_LENGTH + END_TO_END + GROUPS + Melting.TIME)
                .range(Limit.below("rayleighNumber", 1e13), WARM)
                .accuracy("It matches Tkachev's spheres, and is 30 to 35% above his horizontal cylinders.")
                .note("Tkachev 1953 confirms the last two constants. The first two were not compared with any text.")
                .formula((in, out, context) -> melt(
                        in,
                        StillWater.of(in, StillWater::endToEnd, context),
                        FreeMethods::mikheevNusselt,
                        out,
                        context));
    }

    private static double mikheevNusselt(double rayleigh) {
        if (rayleigh < 500) {
            return rayleigh < 1e-3 ? 0.5 : 1.18 * Math.sqrt(fourthRoot(rayleigh));
        }
        return rayleigh < 2e7 ? 0.54 * fourthRoot(rayleigh) : 0.135 * Math.cbrt(rayleigh);
    }

    private static Method<FreeInputs, FreeOutputs> churchill() {
        return withChurchill(
                Method.named("churchill", "Churchill")
                        .source(
                                "Churchill and Chu 1975 (cylinder and plate); Churchill 1983 (sphere)",
                                Provenance.CHECKED)
                        .equations(END_TO_END)
                        .range(WARM),
                StillWater::endToEnd);
    }

    private static Method<FreeInputs, FreeOutputs> coldWater() {
        return withChurchill(
                Method.named(COLD_WATER, "Churchill, cold water")
                        .source(
                                "Churchill and Chu 1975 and Churchill 1983, with our own average of the buoyancy",
                                Provenance.ADAPTED)
                        .equations("""
                        Δρ = (3/40) Σ |ρ_K(ΔT (1 − y_j^2)) − ρ_K(ΔT)| -- ρ_K is the density by Kell 1975, of the temperature in °C
                        y_j = (j − 0.5) / 40 -- for j from 1 to 40
                        """)
                        .range(Limit.atMost("liquidTemperature", TESTED_TO))
                        .accuracy(
                                "Its least coefficient falls at 5.2 °C, where Tkachev measured about 5.5; the depth of the dip is untested. It is within −4 to +8% of numerical solutions of the laminar layer on a vertical plate, from 1 to 4.4 and from 6.5 to 30 °C. At 16 to 30 °C its coefficient is 1.17 to 1.33 times Tkachev's for spheres and 1.36 to 1.85 for cylinders, and its time 0.71 to 1.13 times his.")
                        .caution(
                                "The average of the buoyancy through the boundary layer is our own rule, not a published correlation."),
                StillWater::throughLayer);
    }

    private static Method<FreeInputs, FreeOutputs> withChurchill(
            Method.Builder description, DoubleUnaryOperator buoyancy) {
        return description
                .equations("""
                        f = 1 + (0.469 / Pr)^(9/16)
                        Nu = 2 + (0.589 Ra^(1/4) / f^(4/9)) (1 + 7.44·10^(−8) Ra / f^(16/9))^(1/12) -- sphere
                        Nu = (0.60 + 0.387 Ra^(1/6) / (1 + (0.559 / Pr)^(9/16))^(8/27))^2 -- horizontal cylinder
                        Nu = (0.825 + 0.387 Ra^(1/6) / (1 + (0.492 / Pr)^(9/16))^(8/27))^2 -- vertical shapes
                        """ + USUAL_LENGTH + GROUPS + Melting.TIME)
                .range(
                        Limit.below("rayleighNumber", 1e12),
                        Limit.atLeast(SLENDERNESS, 35)
                                .when(UPRIGHT_ROD)
                                .advising("A thinner rod melts faster than the plate that stands for it."))
                .formula((in, out, context) -> {
                    StillWater water = StillWater.of(in, buoyancy, context);
                    double prandtl = water.film().prandtlNumber();
                    melt(in, water, churchillNusselt(in.getShape(), prandtl), out, context);
                    if (in.getShape() == FreeShape.VERTICAL_CYLINDER) {
                        context.note(
                                SLENDERNESS,
                                in.getDiameter() / in.getHeight() * fourthRoot(out.getRayleighNumber() / prandtl));
                    }
                });
    }

    private static DoubleUnaryOperator churchillNusselt(FreeShape shape, double prandtl) {
        return switch (shape) {
            case SPHERE -> {
                double turbulence = 7.44e-8 / Math.pow(1 + Math.pow(0.469 / prandtl, 9.0 / 16), 16.0 / 9);
                yield ra -> 2 + (FreeConvection.sphere(ra, prandtl) - 2) * Math.cbrt(fourthRoot(1 + turbulence * ra));
            }
            case HORIZONTAL_CYLINDER -> ra -> FreeConvection.horizontalCylinder(ra, prandtl);
            case VERTICAL_CYLINDER, VERTICAL_PLATE -> ra -> FreeConvection.verticalPlate(ra, prandtl);
        };
    }

    private static void melt(
            FreeInputs in, StillWater water, DoubleUnaryOperator nusselt, FreeOutputs out, Context context) {
        boolean plate = in.getShape() == FreeShape.VERTICAL_PLATE;
        boolean upright = plate || in.getShape() == FreeShape.VERTICAL_CYLINDER;
        Melting ice = new Melting(
                plate ? in.getThickness() : in.getDiameter(),
                water.warmth(),
                size -> water.coefficient(nusselt, upright ? in.getHeight() : size),
                !upright);
        ice.report(ice.time(), out, context);
        out.setRayleighNumber(water.rayleigh(upright ? in.getHeight() : ice.size()));
    }
}
