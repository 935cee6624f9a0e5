package org.phasebench.boiling.crisis;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.boiling.model.CrisisInputs;
import org.phasebench.boiling.model.CrisisOutputs;
import org.phasebench.boiling.model.Shape;
import org.phasebench.boiling.pool.Pool;

/** The methods for the first crisis. Each gives the Kutateladze number of the saturated flux. */
final class CrisisMethods {
    private static final double ZUBER = Math.PI / 24;
    private static final Variable SCALE = new Variable("q_0", "Scale of the critical flux", Kind.HEAT_FLUX);
    private static final Variable RADIUS = Variable.number("R", "Radius over capillary length");
    private static final Limit UP_TO_NEAR_CRITICAL = Limit.atMost(Pool.REDUCED_PRESSURE, 0.9);
    private static final String LARGE_SURFACES = "Large surfaces. The limit of pressure is advisory.";
    private static final String KAZAKOVA = "kazakova-1953-critical-heat-flux";
    private static final String SUBCOOLED_DATA = "kutateladze-shneiderman-1953-subcooled-critical-flux";

    private CrisisMethods() {}

    static List<Method<CrisisInputs, CrisisOutputs>> all() {
        return List.of(
                kutateladze(),
                kazakova(),
                borishansky(),
                kruzhilin(),
                constant(
                        Method.named("zuber", "Zuber")
                                .source("Zuber 1958", Provenance.CHECKED)
                                .equations("K = π / 24"),
                        Subcooling.IGNORED,
                        ZUBER),
                constant(
                        Method.named("ivey-morris", "Ivey-Morris")
                                .source("Ivey and Morris 1962", Provenance.CHECKED)
                                .equations("K = π / 24"),
                        Subcooling.IVEY_MORRIS,
                        ZUBER),
                lienhardDhir(),
                constant(
                        Method.named("zuber-wolverine", "Zuber (Wolverine)")
                                .source("Wolverine Tube data book", Provenance.CHECKED)
                                .equations("K = 0.18")
                                .unsafeForDesign("It is a third above Kazakova's measurements, on the unsafe side."),
                        Subcooling.IGNORED,
                        0.18),
                serth(),
                mostinski());
    }

    private static Method<CrisisInputs, CrisisOutputs> kutateladze() {
        return method(
                Method.named("kutateladze", "Kutateladze")
                        .source("Kutateladze and Styrikovich 1958, eqs. 7-12 and 7-25", Provenance.RESTORED)
                        .equations("-- K is the crisis constant among the inputs")
                        .range(Limit.atMost(Pool.REDUCED_PRESSURE, 0.91))
                        .rangeNote("Large surfaces.")
                        .fittedTo(SUBCOOLED_DATA)
                        .note(
                                "Eq. 7-25 is illegible. The text fixes its form, and the constants follow from eqs. 2 and 11 of the 1953 paper on quenching."),
                Subcooling.KUTATELADZE,
                (in, pool) -> {
                    if (in.getShape() != Shape.PLATE) {
                        pool.context()
                                .warn(
                                        "It ignores the shape. Lienhard-Dhir is 16 to 21 % lower on a large tube or ball.");
                    }
                    return in.getCrisisConstant();
                });
    }

    private static Method<CrisisInputs, CrisisOutputs> kazakova() {
        return method(
                Method.named("kazakova", "Kazakova")
                        .source("Kazakova 1953, with Kutateladze's subcooling factor", Provenance.ADAPTED)
                        .equations("K = 0.13")
                        .range(Limit.oneOf("fluid", "Water"), Limit.between(Pool.REDUCED_PRESSURE, 0.1, 0.9))
                        .accuracy(
                                "She states 5 to 7 % from her faired curve. Below 3 at, the measured K climbs to 0.2.")
                        .fittedTo(KAZAKOVA, SUBCOOLED_DATA),
                Subcooling.KUTATELADZE,
                (in, pool) -> 0.13);
    }

    private static Method<CrisisInputs, CrisisOutputs> borishansky() {
        return method(
                Method.named("borishansky", "Borishansky")
                        .source(
                                "Borishansky 1956, as eq. 7-14 of Kutateladze and Styrikovich 1958",
                                Provenance.RESTORED)
                        .equations("K = 0.13 + 4 (ρ_l σ L / μ^2)^(−0.4)")
                        .equations(Pool.LENGTH_EQUATION)
                        .range(UP_TO_NEAR_CRITICAL)
                        .rangeNote(LARGE_SURFACES)
                        .fittedTo(SUBCOOLED_DATA)
                        .note("The printed equation is illegible; its constants are confirmed in a secondary source."),
                Subcooling.KUTATELADZE,
                (in, pool) -> {
                    State liquid = pool.liquid();
                    double group = liquid.density()
                            * pool.surfaceTension()
                            * pool.capillaryLength()
                            / square(liquid.viscosity());
                    return 0.13 + 4 * Math.pow(group, -0.4);
                });
    }

    private static Method<CrisisInputs, CrisisOutputs> kruzhilin() {
        return method(
                Method.named("kruzhilin", "Kruzhilin")
                        .source("Kruzhilin 1949, as eq. 2 of Kazakova 1953", Provenance.RESTORED)
                        .equations(
                                "K q_0 = 851 k^(1/2) (g Δρ)^(13/24) (ρ_v r T_s)^(1/3) σ^(1/24) / (ρ_l^(10/24) c^(1/6))")
                        .range(UP_TO_NEAR_CRITICAL, Limit.oneOf("fluid", "Water"))
                        .accuracy("40 to 45 % low at 2 at, and 37 % high at 205 at.")
                        .note("851 is the dimensionless value of the printed 12,000, which is in kcal, kgf and hours."),
                Subcooling.IGNORED,
                (in, pool) -> {
                    State liquid = pool.liquid();
                    Saturation saturation = pool.saturation();
                    double flux = 851
                            * Math.sqrt(liquid.conductivity())
                            * Math.pow(GRAVITY * saturation.densityDifference(), 13.0 / 24)
                            * Math.cbrt(pool.vapourDensity() * pool.latentHeat() * saturation.temperature())
                            * Math.pow(pool.surfaceTension(), 1.0 / 24)
                            / (Math.pow(liquid.density(), 10.0 / 24) * Math.pow(liquid.specificHeat(), 1.0 / 6));
                    return flux / Pool.fluxScale(saturation);
                });
    }

    private static Method<CrisisInputs, CrisisOutputs> lienhardDhir() {
        return method(
                Method.named("lienhard-dhir", "Lienhard-Dhir")
                        .source(
                                "Lienhard and Dhir 1973; Sun and Lienhard 1970 for the cylinder",
                                Provenance.UNCONFIRMED)
                        .equations("""
                                K = 0.149 -- plate
                                K = (π/24) (0.89 + 2.27 exp(−3.44 sqrt(R))) -- cylinder
                                K = (π/24) 1.734 / sqrt(R) -- sphere with R below 4.26
                                K = (π/24) 0.84 -- larger sphere
                                R = D / (2 L)
                                """)
                        .equations(Pool.LENGTH_EQUATION)
                        .range(Limit.atLeast(RADIUS, 0.15).when(Limit.oneOf("shape", "cylinder", "sphere")))
                        .rangeNote("A plate must be wider than about 27 capillary lengths."),
                Subcooling.IGNORED,
                (in, pool) -> switch (in.getShape()) {
                    case PLATE -> 0.149;
                    case CYLINDER -> ZUBER * (0.89 + 2.27 * Math.exp(-3.44 * Math.sqrt(radius(in, pool))));
                    case SPHERE -> ZUBER * (radius(in, pool) >= 4.26 ? 0.84 : 1.734 / Math.sqrt(radius(in, pool)));
                });
    }

    private static Method<CrisisInputs, CrisisOutputs> serth() {
        return method(
                Method.named("serth-hedh", "Serth (HEDH)")
                        .source("Heat Exchanger Design Handbook, after Serth 2014", Provenance.CHECKED)
                        .equations("""
                                K = 0.123 R^(−1/4) -- for R from 0.12 to 1.17, and otherwise 0.118
                                R = D / (2 L)
                                """)
                        .equations(Pool.LENGTH_EQUATION)
                        .range(Limit.oneOf("shape", "cylinder"), Limit.atLeast(RADIUS, 0.12))
                        .note(
                                "The Python package ht 1.0.7 uses 0.125, but only 0.123 meets 0.118 at R = 1.17. K jumps at R = 0.12."),
                Subcooling.IGNORED,
                (in, pool) -> {
                    double radius = radius(in, pool);
                    return radius >= 0.12 && radius <= 1.17 ? 0.123 / fourthRoot(radius) : 0.118;
                });
    }

    private static Method<CrisisInputs, CrisisOutputs> mostinski() {
        return method(
                Method.named("hedh-mostinski", "Mostinski (HEDH)")
                        .source("Mostinski 1963", Provenance.CHECKED)
                        .equations("K q_0 = 0.367 p_c p_r^0.35 (1 − p_r)^0.9 -- in SI")
                        .range(UP_TO_NEAR_CRITICAL)
                        .rangeNote(LARGE_SURFACES),
                Subcooling.IGNORED,
                (in, pool) -> {
                    double pr = pool.reducedPressure();
                    double flux = 0.367 * pool.fluid().criticalPressure() * Math.pow(pr, 0.35) * Math.pow(1 - pr, 0.9);
                    return flux / Pool.fluxScale(pool.saturation());
                });
    }

    private static double radius(CrisisInputs in, Pool pool) {
        return pool.context().note(RADIUS, in.getDiameter() / (2 * pool.capillaryLength()));
    }

    private static Method<CrisisInputs, CrisisOutputs> constant(
            Method.Builder description, Subcooling subcooling, double number) {
        return method(
                description.range(UP_TO_NEAR_CRITICAL).rangeNote(LARGE_SURFACES), subcooling, (in, pool) -> number);
    }

    private static Method<CrisisInputs, CrisisOutputs> method(
            Method.Builder description, Subcooling subcooling, ToDoubleBiFunction<CrisisInputs, Pool> number) {
        return subcooling
                .describe(description)
                .equations("q_c = K q_0 S")
                .equations(Pool.SCALE_EQUATION)
                .formula((in, out, context) -> {
                    Pool pool = Pool.of(in, context);
                    out.setKutateladzeNumber(number.applyAsDouble(in, pool));
                    out.setSaturatedCriticalHeatFlux(
                            out.getKutateladzeNumber() * context.note(SCALE, Pool.fluxScale(pool.saturation())));
                    out.setSubcoolingFactor(subcooling.factor(pool, in.getSubcooling()));
                    out.setCriticalHeatFlux(out.getSaturatedCriticalHeatFlux() * out.getSubcoolingFactor());
                });
    }
}
