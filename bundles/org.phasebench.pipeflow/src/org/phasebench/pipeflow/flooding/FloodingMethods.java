package org.phasebench.pipeflow.flooding;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.physics.Capillarity;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.model.FloodingInputs;
import org.phasebench.pipeflow.model.FloodingOutputs;

/** The limits of counter-current flow. Each gives the square root of the gas's momentum flux, j_g √ρ_g. */
final class FloodingMethods {
    private static final Variable BORE = Variable.number("D^*", "Bore over the Laplace length");
    private static final Variable REYNOLDS = Variable.number("Re", "Reynolds number Γ/μ_l");
    private static final Variable THICKNESS = new Variable("δ", "Film thickness", Kind.SIZE);
    private static final double NO_DOWNFLOW = 3.2;

    /** The load of the liquid and the two scales are all in the units of j √ρ. */
    private record Tube(
            FloodingInputs in,
            Phases phases,
            double liquidLoad,
            double wallisScale,
            double kutateladzeScale,
            double bore,
            Context context) {
        double line(double scale, double intercept) {
            return scale * square(Math.max(0, intercept - Math.sqrt(liquidLoad / scale)));
        }
    }

    private FloodingMethods() {}

    static List<Method<FloodingInputs, FloodingOutputs>> all() {
        return List.of(wallis(), tienChung(), pushkinaSorokin(), kutateladzeFilm());
    }

    private static Method<FloodingInputs, FloodingOutputs> wallis() {
        return method(
                Method.named("wallis", "Wallis")
                        .source("Wallis 1961", Provenance.CHECKED)
                        .equations("j_g = (W/sqrt(ρ_g)) max(0, C − sqrt(j_l sqrt(ρ_l)/W))^2")
                        .range(
                                Limit.atLeast(BORE, 3),
                                Limit.atMost(BORE, 40).advising("Choose Tien-Chung for so wide a tube."))
                        .rangeNote("Liquids of low viscosity."),
                tube -> tube.line(tube.wallisScale, tube.in.getWallisConstant()));
    }

    private static Method<FloodingInputs, FloodingOutputs> tienChung() {
        return method(
                Method.named("tien-chung", "Tien-Chung")
                        .source("Tien and Chung 1979", Provenance.CHECKED)
                        .equations(
                                "j_g = (K/sqrt(ρ_g)) max(0, sqrt(3.2) tanh(0.5 (D^*)^(1/4)) − sqrt(j_l sqrt(ρ_l)/K))^2")
                        .range(Limit.above(BORE, 3)),
                tube -> tube.line(
                        tube.kutateladzeScale, Math.sqrt(NO_DOWNFLOW) * Math.tanh(0.5 * fourthRoot(tube.bore))));
    }

    private static Method<FloodingInputs, FloodingOutputs> pushkinaSorokin() {
        return method(
                Method.named("pushkina-sorokin", "Pushkina-Sorokin")
                        .source("Pushkina and Sorokin 1969", Provenance.CHECKED)
                        .equations("j_g = 3.2 K/sqrt(ρ_g)")
                        .range(Limit.above(BORE, 30))
                        .caution("This is the velocity at which no liquid at all gets down; flooding begins below it."),
                tube -> NO_DOWNFLOW * tube.kutateladzeScale);
    }

    private static Method<FloodingInputs, FloodingOutputs> kutateladzeFilm() {
        return method(
                Method.named("kutateladze-film", "Kutateladze, film reversal")
                        .source(Ranges.BOOK + "eq. 3-16", Provenance.ADAPTED)
                        .equations("""
                                j_g = max(0, 1 − 2 δ/D)^2 sqrt(4 Δρ g δ/(3 c ρ_g))
                                δ = (3 μ_l Γ/(ρ_l Δρ g))^(1/3)
                                Γ = m_l/(π D)
                                c = 0.005 (1 + 300 δ/D)
                                """)
                        .range(
                                Limit.below(REYNOLDS, 400),
                                Limit.above("liquidMassFlow", 0)
                                        .advising("With no liquid there is no film to reverse."))
                        .unsafeForDesign(
                                "It marks the film being carried upward, which takes two to ten times the gas velocity at which flooding begins.")
                        .note(
                                "The authors' condition is that the shear stops the mean flow of the film. They give no "
                                        + "friction factor c; that of Wallis 1969 is added, with the thickness of an unsheared film."),
                tube -> {
                    State liquid = tube.phases.liquid();
                    double diameter = tube.in.getDiameter();
                    double wetting = tube.in.getLiquidMassFlow() / (Math.PI * diameter);
                    double buoyancy = GRAVITY * tube.phases.densityDifference();
                    tube.context.note(REYNOLDS, wetting / liquid.viscosity());
                    double film = tube.context.note(
                            THICKNESS, Math.cbrt(3 * liquid.kinematicViscosity() * wetting / buoyancy));
                    double friction = 0.005 * (1 + 300 * film / diameter);
                    return square(Math.max(0, 1 - 2 * film / diameter))
                            * Math.sqrt(4 * buoyancy * film / (3 * friction));
                });
    }

    private static Method<FloodingInputs, FloodingOutputs> method(
            Method.Builder description, ToDoubleFunction<Tube> model) {
        return description.equations("""
                        j_l = 4 m_l/(π D^2 ρ_l)
                        W = sqrt(g D Δρ)
                        K = (g σ Δρ)^(1/4)
                        D^* = D sqrt(g Δρ/σ)
                        """).formula((in, out, context) -> {
            Phases phases = States.of(in, context);
            double area = Math.PI * square(in.getDiameter()) / 4;
            double buoyancy = GRAVITY * phases.densityDifference();
            Tube tube = new Tube(
                    in,
                    phases,
                    in.getLiquidMassFlow() / (area * Math.sqrt(phases.liquid().density())),
                    Math.sqrt(buoyancy * in.getDiameter()),
                    fourthRoot(buoyancy * phases.surfaceTension()),
                    context.note(
                            BORE,
                            in.getDiameter() / Capillarity.length(phases.surfaceTension(), phases.densityDifference())),
                    context);
            double load = model.applyAsDouble(tube);
            double rootDensity = Math.sqrt(phases.gas().density());
            out.setSuperficialGasVelocity(load / rootDensity);
            out.setGasMassFlow(load * rootDensity * area);
            out.setKutateladzeNumber(load / tube.kutateladzeScale);
            out.setWallisNumber(load / tube.wallisScale);
        });
    }
}
