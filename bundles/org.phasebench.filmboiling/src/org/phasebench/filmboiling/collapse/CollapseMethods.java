package org.phasebench.filmboiling.collapse;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.CollapseInputs;
import org.phasebench.filmboiling.model.CollapseOutputs;
import org.phasebench.filmboiling.model.Shape;
import org.phasebench.filmboiling.pool.MinimumSuperheat;
import org.phasebench.filmboiling.pool.Pools;
import org.phasebench.physics.Capillarity;
import org.phasebench.physics.Roots;

/** The methods for the second crisis. */
final class CollapseMethods {
    private static final Variable RADIUS = Variable.number("R", "Radius over capillary length");
    private static final Limit SATURATED = Limit.atMost("subcooling", 0);
    private static final Limit PLATE = Limit.oneOf("shape", "plate");
    private static final String WAVE_SCALE = "Z = r ρ_v (σ g Δρ / (ρ_l + ρ_v)^2)^(1/4)";
    private static final String FROM_BROMLEY =
            "q_B(ΔT_m) = q_m -- with no subcooling or radiation\n" + Bath.BROMLEY_EQUATION + Bath.FILM_EQUATIONS;
    private static final double INCREDIBLE_SUPERHEAT = 1000;

    private record Crisis(double flux, double superheat) {}

    private CollapseMethods() {}

    static List<Method<CollapseInputs, CollapseOutputs>> all() {
        return List.of(
                henry(),
                coldEdge(
                        Method.named("borishansky", "Borishansky")
                                .source(
                                        "Borishansky 1953, eq. 2, with eqs. 6, 7 and 11 of the paper on quenching",
                                        Provenance.ADAPTED)
                                .range(Limit.oneOf("fluid", "Water"), Limit.between("pressure", 0.1e6, 1.57e6)),
                        0.023),
                coldEdge(
                        Method.named("kutateladze", "Kutateladze")
                                .source(
                                        "Kutateladze and Styrikovich 1958, eq. 7-15: a fifth of the first crisis",
                                        Provenance.ADAPTED)
                                .range(
                                        Limit.oneOf("fluid", "Water", "Benzene", "IsoOctane"),
                                        Limit.atMost(MinimumSuperheat.REDUCED_PRESSURE, 0.6)),
                        0.028),
                zuber(),
                berenson(),
                berensonKutateladze(),
                lienhardWong(),
                dhirPurohit());
    }

    private static Method<CollapseInputs, CollapseOutputs> henry() {
        return method(
                Method.named("henry", "Henry")
                        .source("Henry 1974", Provenance.CHECKED)
                        .equations(MinimumSuperheat.HENRY_EQUATIONS)
                        .equations("q_m = q_B(ΔT_H) -- with no radiation")
                        .equations(Bath.BROMLEY_EQUATION + Bath.FILM_EQUATIONS)
                        .range(MinimumSuperheat.LOW_PRESSURE)
                        .accuracy(
                                "Low in cold water: Siviour lost the film at a superheat of 444 K with 28 to 50 K of subcooling, where this gives 211 to 241 K."),
                (in, bath) -> {
                    MinimumSuperheat.warnOfColdWater(in.getFluid(), in.getSubcooling(), bath.context());
                    return onBromleyBranch(in, bath, MinimumSuperheat.henry(in, in.getSubcooling(), bath.context()));
                });
    }

    private static Method<CollapseInputs, CollapseOutputs> coldEdge(Method.Builder description, double constant) {
        return method(
                description
                        .equations("q_m = " + constant + " r sqrt(ρ_v) (σ g Δρ)^(1/4) F")
                        .equations("""
                                ΔT_m = ΔT_0 F
                                q_K(ΔT_0) = q_m / F -- with no subcooling or radiation
                                """)
                        .equations(Bath.FACTOR_EQUATION)
                        .equations(Bath.KUTATELADZE_EQUATION + Bath.FILM_EQUATIONS)
                        .range(SATURATED.advising("The subcooling factor was measured only on the first crisis."))
                        .range(Limit.oneOf("shape", "cylinder"), Limit.between("diameter", 1.5e-3, 3e-3))
                        .rangeNote("It was measured on one rod of about 2.2 mm; the limits of diameter are advisory.")
                        .fittedTo(
                                "borishansky-1953-second-crisis-flux",
                                "borishansky-1953-second-crisis-flux-other-fluids"),
                (in, bath) -> {
                    Saturation saturation = bath.saturation();
                    double flux = constant
                            * saturation.latentHeat()
                            * Math.sqrt(saturation.vapour().density())
                            * fourthRoot(saturation.surfaceTension() * GRAVITY * saturation.densityDifference());
                    double superheat = superheatAt(bath, flux, trial -> bath.kutateladzeFlux(trial, 0, 0));
                    double factor = bath.subcoolingFactor(in.getSubcooling());
                    if (superheat * factor > INCREDIBLE_SUPERHEAT) {
                        bath.context()
                                .warn(
                                        "A collapse superheat above {} is not to be believed.",
                                        Kind.TEMPERATURE_DIFFERENCE.of(INCREDIBLE_SUPERHEAT));
                    }
                    return new Crisis(flux * factor, superheat * factor);
                });
    }

    private static Method<CollapseInputs, CollapseOutputs> zuber() {
        return method(
                Method.named("zuber", "Zuber")
                        .source("Zuber 1959", Provenance.UNCONFIRMED)
                        .equations("q_m = 0.177 Z")
                        .equations(WAVE_SCALE)
                        .equations(FROM_BROMLEY)
                        .range(PLATE, SATURATED, Limit.atMost(MinimumSuperheat.REDUCED_PRESSURE, 0.1))
                        .note("π/24 is also quoted for the constant."),
                (in, bath) -> atFlux(bath, 0.177 * waveScale(bath)));
    }

    private static Method<CollapseInputs, CollapseOutputs> berenson() {
        return method(
                Method.named("berenson", "Berenson")
                        .source("Berenson 1961", Provenance.CHECKED)
                        .equations("q_m = 0.09 Z\nΔT_m = ΔT_B")
                        .equations(WAVE_SCALE)
                        .equations(MinimumSuperheat.BERENSON_EQUATION)
                        .range(PLATE, SATURATED, MinimumSuperheat.LOW_PRESSURE)
                        .accuracy("Fitted to n-pentane and carbon tetrachloride at 1 atm; the author states 10 %."),
                (in, bath) -> new Crisis(0.09 * waveScale(bath), MinimumSuperheat.berenson(in, bath.context())));
    }

    private static Method<CollapseInputs, CollapseOutputs> berensonKutateladze() {
        return method(
                Method.named("berenson-kutateladze", "Berenson-Kutateladze")
                        .source("Berenson 1961, with eqs. 6 and 11 of Kutateladze and others 1953", Provenance.ADAPTED)
                        .equations("q_m = 0.09 Z F\nΔT_m = ΔT_B F")
                        .equations(Bath.FACTOR_EQUATION)
                        .equations(WAVE_SCALE)
                        .equations(MinimumSuperheat.BERENSON_EQUATION)
                        .range(PLATE, Limit.atMost("subcooling", 80), MinimumSuperheat.LOW_PRESSURE)
                        .accuracy(
                                "No subcooled data. Water at 76 K of subcooling gives 319 K, against about 440 K quoted by Siviour."),
                (in, bath) -> {
                    double factor = bath.subcoolingFactor(in.getSubcooling());
                    return new Crisis(
                            0.09 * waveScale(bath) * factor, MinimumSuperheat.berenson(in, bath.context()) * factor);
                });
    }

    private static Method<CollapseInputs, CollapseOutputs> lienhardWong() {
        return method(
                Method.named("lienhard-wong", "Lienhard-Wong")
                        .source("Lienhard and Wong 1964", Provenance.CHECKED)
                        .equations("q_m = 0.515 (18 / (R^2 (2 R^2 + 1)))^(1/4) (0.09 Z)\nR = D / (2 L_c)")
                        .equations(WAVE_SCALE)
                        .equations(FROM_BROMLEY)
                        .range(
                                SATURATED,
                                Limit.between(RADIUS, 0.1, 2)
                                        .advising("It tends to zero on a large cylinder; see Berenson.")),
                (in, bath) -> {
                    if (in.getShape() != Shape.CYLINDER) {
                        throw new NoResult("The method is for cylinders only.");
                    }
                    double radius =
                            bath.context().note(RADIUS, in.getDiameter() / (2 * Capillarity.length(bath.saturation())));
                    if (radius > 1) {
                        bath.context()
                                .warn("On a cylinder this large its superheat is too low to believe; see Berenson.");
                    }
                    return atFlux(
                            bath,
                            0.515
                                    * fourthRoot(18 / (square(radius) * (2 * square(radius) + 1)))
                                    * 0.09
                                    * waveScale(bath));
                });
    }

    private static Method<CollapseInputs, CollapseOutputs> dhirPurohit() {
        return method(
                Method.named("dhir-purohit", "Dhir-Purohit")
                        .source("Dhir and Purohit 1978", Provenance.UNCONFIRMED)
                        .equations("ΔT_m = 101 + 8 θ -- in kelvin\nq_m = q_B(ΔT_m) -- with no radiation")
                        .equations(Bath.BROMLEY_EQUATION + Bath.FILM_EQUATIONS)
                        .range(Pools.ATMOSPHERIC, Limit.oneOf("shape", "sphere"))
                        .range(Limit.between("diameter", 19e-3, 25.4e-3), Limit.atMost("subcooling", 50)),
                (in, bath) -> {
                    if (!"Water".equals(in.getFluid().name())) {
                        throw new NoResult("The method is for water only.");
                    }
                    return onBromleyBranch(in, bath, MinimumSuperheat.dhirPurohit(in.getSubcooling()));
                });
    }

    private static double waveScale(Bath bath) {
        Saturation saturation = bath.saturation();
        double vapour = saturation.vapour().density();
        return saturation.latentHeat()
                * vapour
                * fourthRoot(saturation.surfaceTension()
                        * GRAVITY
                        * saturation.densityDifference()
                        / square(saturation.liquid().density() + vapour));
    }

    private static Crisis onBromleyBranch(CollapseInputs in, Bath bath, double superheat) {
        bath.restOnFilmAt(superheat);
        return new Crisis(bath.bromleyFlux(superheat, in.getSubcooling(), 0), superheat);
    }

    private static Crisis atFlux(Bath bath, double flux) {
        return new Crisis(flux, superheatAt(bath, flux, trial -> bath.bromleyFlux(trial, 0, 0)));
    }

    private static double superheatAt(Bath bath, double flux, DoubleUnaryOperator branch) {
        double superheat =
                Roots.above("the collapse superheat", trial -> branch.applyAsDouble(trial) - flux, 0, 25, 1.5, 1e5);
        bath.restOnFilmAt(superheat);
        return superheat;
    }

    private static Method<CollapseInputs, CollapseOutputs> method(
            Method.Builder description, BiFunction<CollapseInputs, Bath, Crisis> crisis) {
        return description.formula((in, out, context) -> {
            Bath bath = Bath.of(in, context);
            Crisis found = crisis.apply(in, bath);
            out.setMinimumHeatFlux(found.flux());
            out.setMinimumWallSuperheat(found.superheat());
            out.setMinimumWallTemperature(bath.saturation().temperature() + found.superheat());
        });
    }
}
