package org.phasebench.filmboiling.curve;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Amount;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.filmboiling.collapse.Bath;
import org.phasebench.filmboiling.model.CurveInputs;
import org.phasebench.filmboiling.model.CurveOutputs;
import org.phasebench.filmboiling.pool.MinimumSuperheat;

/** The boiling curves. Each names its nucleate law, its two crises and its film branch; all are joined alike. */
final class CurveMethods {
    private static final double CONSTANT_FOR_WATER = 0.013;
    private static final String HENRY_AND_BROMLEY =
            "ΔT_m = ΔT_H\nq_f = q_B\n" + MinimumSuperheat.HENRY_EQUATIONS + Bath.BROMLEY_EQUATION;
    private static final String FOR_KNOWN_SURFACE =
            "A still, pure liquid on a surface whose constant is known; 0.013 suits water only.";

    private record Branches(
            NucleateBranch nucleate, double criticalFlux, double minimumSuperheat, DoubleUnaryOperator film) {}

    private CurveMethods() {}

    static List<Method<CurveInputs, CurveOutputs>> all() {
        return List.of(
                method(
                        Method.named("cooper-zuber-bromley", "Cooper-Zuber-Bromley")
                                .source(
                                        "Cooper 1984, Ivey and Morris 1962, Henry 1974 and Bromley 1950, joined",
                                        Provenance.ADAPTED)
                                .equations(
                                        "-- q_nb is Cooper's nucleate flux, and q_c the critical flux of Zuber with Ivey and Morris")
                                .equations(HENRY_AND_BROMLEY)
                                .rangeNote("A still, pure liquid. It needs no surface constant."),
                        (in, bath) -> withBromley(in, bath, new NucleateBranch(in, bath.context(), "cooper"))),
                method(
                        Method.named("rohsenow-zuber-bromley", "Rohsenow-Zuber-Bromley")
                                .source(
                                        "Rohsenow 1952, Ivey and Morris 1962, Henry 1974 and Bromley 1950, joined",
                                        Provenance.ADAPTED)
                                .equations(
                                        "-- q_nb is Rohsenow's nucleate flux, and q_c the critical flux of Zuber with Ivey and Morris")
                                .equations(HENRY_AND_BROMLEY)
                                .rangeNote(FOR_KNOWN_SURFACE),
                        (in, bath) -> withBromley(in, bath, rohsenow(in, bath))),
                method(
                        Method.named("rohsenow-kutateladze", "Rohsenow-Kutateladze")
                                .source(
                                        "Kutateladze and others 1953, on quenching, eqs. 1 to 3, 6 and 11, with Rohsenow and Berenson",
                                        Provenance.ADAPTED)
                                .equations(
                                        "-- q_nb is Rohsenow's nucleate flux, and q_c Kutateladze's critical flux\nΔT_m = ΔT_B F\nq_f = q_K")
                                .equations(Bath.FACTOR_EQUATION)
                                .equations(MinimumSuperheat.BERENSON_EQUATION + Bath.KUTATELADZE_EQUATION)
                                .rangeNote(FOR_KNOWN_SURFACE)
                                .note(
                                        "A silver ball quenched in cold water peaked at 250 to 300 °C, whereas these curves peak near 135 °C. The authors warn that the peak in a quench can be lower than the steady one."),
                        (in, bath) -> new Branches(
                                rohsenow(in, bath),
                                NucleateBranch.criticalFlux(in, bath.context(), "kutateladze"),
                                MinimumSuperheat.berenson(in, bath.context())
                                        * bath.subcoolingFactor(in.getSubcooling()),
                                superheat -> bath.kutateladzeFlux(superheat, in.getSubcooling(), in.getEmissivity()))));
    }

    private static NucleateBranch rohsenow(CurveInputs in, Bath bath) {
        if (!"Water".equals(in.getFluid().name()) && in.getSurfaceFluidConstant() == CONSTANT_FOR_WATER) {
            bath.context()
                    .warn(
                            "The surface-fluid constant 0.013 is for water; give that of {}.",
                            in.getFluid().name());
        }
        return new NucleateBranch(in, bath.context(), "rohsenow");
    }

    private static Branches withBromley(CurveInputs in, Bath bath, NucleateBranch nucleate) {
        return new Branches(
                nucleate,
                NucleateBranch.criticalFlux(in, bath.context(), "ivey-morris"),
                MinimumSuperheat.henry(in, in.getSubcooling(), bath.context()),
                superheat -> bath.bromleyFlux(superheat, in.getSubcooling(), in.getEmissivity()));
    }

    private static Method<CurveInputs, CurveOutputs> method(
            Method.Builder description, BiFunction<CurveInputs, Bath, Branches> branches) {
        return description
                .equations(Bath.FILM_EQUATIONS)
                .equations("""
                        q = max(q_n, q_nb) -- up to ΔT_c, where q_nb = q_c; q_n is free convection after Churchill
                        q = q_c (ΔT / ΔT_c)^(ln(q_m / q_c) / ln(ΔT_m / ΔT_c)) -- in the transition, with q_m = q_f(ΔT_m)
                        q = q_f -- from ΔT_m on
                        """)
                .range(MinimumSuperheat.LOW_PRESSURE, Limit.atMost("subcooling", 80))
                .range(Limit.atLeast("diameter", 3e-3).when(Limit.oneOf("shape", "cylinder", "sphere")))
                .accuracy("The transition is an interpolation, good to a factor of 2 at best.")
                .formula((in, out, context) -> {
                    Bath bath = Bath.of(in, context);
                    Branches parts = branches.apply(in, bath);
                    findCrises(in, bath, parts, out);
                    MinimumSuperheat.warnOfColdWater(in.getFluid(), in.getSubcooling(), context);
                    bath.restOnFilmAt(Math.max(in.getWallSuperheat(), parts.minimumSuperheat()));
                    out.setHeatFlux(flux(in, bath, parts, out));
                    double excess = in.getWallSuperheat() + in.getSubcooling();
                    if (excess > 0) {
                        out.setBathCoefficient(out.getHeatFlux() / excess);
                    } else {
                        context.remark(
                                "The wall is at the temperature of the pool, so the bath coefficient, 0/0, is left out.");
                    }
                });
    }

    private static void findCrises(CurveInputs in, Bath bath, Branches parts, CurveOutputs out) {
        double critical = parts.nucleate().superheatAt(parts.criticalFlux());
        if (parts.minimumSuperheat() <= critical) {
            throw new NoResult(
                    "The branches make no curve: the film would collapse at a superheat of {}, below the {} of the first crisis. A surfaceFluidConstant that is too large does this, and so does a vacuum.",
                    Kind.TEMPERATURE_DIFFERENCE.of(parts.minimumSuperheat()),
                    Kind.TEMPERATURE_DIFFERENCE.of(critical));
        }
        out.setCriticalHeatFlux(parts.criticalFlux());
        out.setCriticalWallSuperheat(critical);
        out.setMinimumWallSuperheat(parts.minimumSuperheat());
        out.setMinimumHeatFlux(parts.film().applyAsDouble(parts.minimumSuperheat()));
        if (Math.max(out.getMinimumHeatFlux(), bath.freeConvection(critical, in.getSubcooling()))
                >= parts.criticalFlux()) {
            throw new NoResult(
                    "The branches make no curve: film boiling or free convection would pass the critical flux, {}.",
                    Kind.HEAT_FLUX.of(parts.criticalFlux()));
        }
    }

    private static double flux(CurveInputs in, Bath bath, Branches parts, CurveOutputs crises) {
        double superheat = in.getWallSuperheat();
        // A quench passes these messages on, and its wall goes through every regime.
        Amount shown = Kind.TEMPERATURE_DIFFERENCE.of(superheat);
        double critical = crises.getCriticalWallSuperheat();
        if (superheat <= critical) {
            double convection = bath.freeConvection(superheat, in.getSubcooling());
            double nucleate = parts.nucleate().fluxAt(superheat);
            bath.context()
                    .remark(
                            convection > nucleate
                                    ? "At a superheat of {} the wall is in free convection."
                                    : "At a superheat of {} the wall is in nucleate boiling.",
                            shown);
            return Math.max(convection, nucleate);
        }
        if (superheat >= parts.minimumSuperheat()) {
            bath.context().remark("At a superheat of {} the wall is in film boiling.", shown);
            return parts.film().applyAsDouble(superheat);
        }
        bath.context()
                .warn(
                        "At a superheat of {} the wall is in transition boiling, which is only interpolated: good to a factor of 2 at best.",
                        shown);
        double slope = Math.log(crises.getMinimumHeatFlux() / parts.criticalFlux())
                / Math.log(parts.minimumSuperheat() / critical);
        return parts.criticalFlux() * Math.pow(superheat / critical, slope);
    }
}
