package org.phasebench.boiling.stirred;

import static org.phasebench.physics.Powers.cube;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.boiling.model.StirredInputs;
import org.phasebench.boiling.model.StirredOutputs;
import org.phasebench.boiling.pool.Pool;
import org.phasebench.physics.Roots;

/** The rules for blending pool boiling with single-phase convection. */
final class StirredMethods {
    private static final Variable REYNOLDS = Variable.number("Re", "Reynolds number");
    private static final Variable FLUX_RATIO = Variable.number("q/q_c", "Share of the critical flux");
    private static final String LITTLE_VAPOUR = "Any saturated liquid that carries little vapour.";

    private record Coefficients(StirredInputs in, Pool pool, double boiling, double convection) {}

    private StirredMethods() {}

    static List<Method<StirredInputs, StirredOutputs>> all() {
        return List.of(labuntsov(), styushin(), kutateladze(), rohsenow());
    }

    private static Method<StirredInputs, StirredOutputs> labuntsov() {
        return method(
                Method.named("labuntsov", "Labuntsov")
                        .source("Labuntsov 1960", Provenance.UNCONFIRMED)
                        .equations(
                                "h = h_c (4 h_c + h_b) / (5 h_c − h_b) -- but h_c where h_b is under half of it, and h_b where over twice")
                        .rangeNote(LITTLE_VAPOUR),
                h -> {
                    if (h.boiling() <= 0.5 * h.convection() || h.boiling() >= 2 * h.convection()) {
                        return Math.max(h.boiling(), h.convection());
                    }
                    return h.convection() * (4 * h.convection() + h.boiling()) / (5 * h.convection() - h.boiling());
                });
    }

    private static Method<StirredInputs, StirredOutputs> styushin() {
        return method(
                Method.named("styushin", "Styushin")
                        .source("Styushin 1953, eq. 1", Provenance.ADAPTED)
                        .equations(
                                "h = max(h_c, h_b (1 + w r ρ_v / q)^m) -- m is 0.03 on nickel, 0.07 on silver and 0.16 on chrome")
                        .range(Limit.oneOf("fluid", "Water"), Limit.between("pressure", 90e3, 110e3))
                        .range(Limit.atMost("liquidVelocity", 3), Limit.between("heatFlux", 20e3, 613e3))
                        .fittedTo("styushin-1953-stirred-boiling")
                        .caution(
                                "The author calls this qualitative: his velocity was a probe reading 1.5 mm from the plate.")
                        .note(
                                "He describes a convective and a mixed region without a boundary; taking the larger is our rule."),
                h -> {
                    if (h.boiling() == 0 || h.in().getLiquidVelocity() == 0) {
                        return Math.max(h.convection(), h.boiling());
                    }
                    if (h.in().getHeatFlux() == 0) {
                        throw new NoResult(
                                "With no heat flux, Styushin's factor on a given pool coefficient grows without bound.");
                    }
                    double power = switch (h.in().getSurface()) {
                        case NICKEL -> 0.03;
                        case SILVER -> 0.07;
                        case CHROME -> 0.16;
                    };
                    double vapourVelocity = h.in().getHeatFlux()
                            / (h.pool().latentHeat() * h.pool().vapourDensity());
                    return Math.max(
                            h.convection(),
                            h.boiling() * Math.pow(1 + h.in().getLiquidVelocity() / vapourVelocity, power));
                });
    }

    private static Method<StirredInputs, StirredOutputs> kutateladze() {
        return method(
                Method.named("kutateladze", "Kutateladze")
                        .source("Kutateladze 1961", Provenance.UNCONFIRMED)
                        .equations("h = sqrt(h_b^2 + h_c^2)")
                        .rangeNote(LITTLE_VAPOUR),
                h -> Math.hypot(h.boiling(), h.convection()));
    }

    private static Method<StirredInputs, StirredOutputs> rohsenow() {
        return method(
                Method.named("rohsenow", "Rohsenow")
                        .source("Rohsenow 1953", Provenance.UNCONFIRMED)
                        .equations(
                                "(h_b / h)^3 + h_c / h = 1 -- the two fluxes added at equal superheat, the boiling one as its cube")
                        .rangeNote(LITTLE_VAPOUR),
                h -> {
                    double larger = Math.max(h.boiling(), h.convection());
                    if (h.boiling() == 0) {
                        return larger;
                    }
                    return Roots.between(
                            "the coefficient",
                            both -> cube(h.boiling() / both) + h.convection() / both - 1,
                            larger,
                            2 * larger);
                });
    }

    private static Method<StirredInputs, StirredOutputs> method(
            Method.Builder description, ToDoubleFunction<Coefficients> blend) {
        return description
                .equations("""
                        h_c = 0.023 (k / D) Re^0.8 Pr^0.4 -- unless it is given; Re = w D/ν
                        -- h_b is Cooper's pool coefficient, unless it is given
                        """)
                .range(Limit.atMost(FLUX_RATIO, 1))
                .range(
                        Limit.atLeast(REYNOLDS, 1e4)
                                .when(Limit.above("liquidVelocity", 0))
                                .advising(
                                        "The estimate of the convective coefficient needs turbulent flow; give the coefficient."))
                .formula((in, out, context) -> {
                    Pool pool = Pool.of(in, context);
                    context.note(FLUX_RATIO, in.getHeatFlux() / Pool.usualCriticalFlux(pool.saturation()));
                    double boiling = in.isSetPoolCoefficient()
                            ? in.getPoolCoefficient()
                            : pool.cooperCoefficient(in.getHeatFlux());
                    double convection = in.isSetConvectiveCoefficient()
                            ? in.getConvectiveCoefficient()
                            : turbulentCoefficient(in, pool);
                    double both = blend.applyAsDouble(new Coefficients(in, pool, boiling, convection));
                    out.setHeatTransferCoefficient(both);
                    out.setWallSuperheat(in.getHeatFlux() == 0 ? 0 : in.getHeatFlux() / both);
                    if (boiling > 0) {
                        out.setEnhancement(both / boiling);
                    } else {
                        context.remark(
                                "With no heat flux nothing boils, so the enhancement over pool boiling is left out.");
                    }
                    out.setPoolCoefficient(boiling);
                    out.setConvectiveCoefficient(convection);
                });
    }

    private static double turbulentCoefficient(StirredInputs in, Pool pool) {
        if (in.getLiquidVelocity() == 0) {
            return 0;
        }
        State liquid = pool.liquid();
        double reynolds =
                pool.context().note(REYNOLDS, in.getLiquidVelocity() * in.getDiameter() / liquid.kinematicViscosity());
        return 0.023
                * Math.pow(reynolds, 0.8)
                * Math.pow(liquid.prandtlNumber(), 0.4)
                * liquid.conductivity()
                / in.getDiameter();
    }
}
