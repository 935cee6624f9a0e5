package org.phasebench.pipeflow.pattern;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import java.util.function.BiFunction;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.model.FlowPattern;
import org.phasebench.pipeflow.model.PatternInputs;
import org.phasebench.pipeflow.model.PatternOutputs;

/** The mechanistic maps of Taitel, Dukler and Barnea. */
final class PatternMethods {
    private static final Variable BUBBLE = new Variable("d", "Largest bubble that survives the turbulence", Kind.SIZE);
    private static final String IN_ORDER =
            "-- The first of these that holds gives the pattern; if none does, it is intermittent.";

    private PatternMethods() {}

    static List<Method<PatternInputs, PatternOutputs>> all() {
        return List.of(barnea(), taitelDukler(), taitelBarneaDukler());
    }

    private static Method<PatternInputs, PatternOutputs> barnea() {
        return method(
                Method.named("barnea", "Barnea")
                        .source("Barnea 1987, the unified model", Provenance.CHECKED)
                        .equations(IN_ORDER)
                        .equations("""
                                d < min(2 sqrt(0.4 σ/(Δρ g)), 0.375 φ_m j^2 ρ_l/(Δρ g cos θ)) -- with β up to 0.52: dispersed bubble
                                -- A stable layer whose drops do not reach the top: stratified, and wavy if the gas raises waves or the layer rolls.
                                Y < X^2 (2 − 1.5 H)/(H^3 (1 − 1.5 H)) -- with H below 0.24: annular
                                -- Bubbly, and θ at least 60°: bubble.
                                d = (0.725 + 4.15 sqrt(β)) (σ/ρ_l)^0.6 (2 φ_m j^3/D)^(−0.4)
                                φ_m = 0.046 (j D/ν_l)^(−0.2)
                                u_l^2 > g D (1 − h) cos θ/φ_l -- in downflow, drops reach the top
                                u_l ≥ 1.5 sqrt(g h D) -- in downflow, the layer rolls
                                (1 + 75 H)/(H (1 − H)^2.5) − X^2/H^3 = Y -- H is the smallest root
                                X^2 = Q_l/Q_g
                                Y = Δρ g sin θ/Q_g
                                Q_l = 2 φ(j_l D/ν_l) ρ_l j_l^2/D -- and Q_g likewise
                                """)
                        .equations(Layer.EQUATIONS)
                        .equations(TwoStreams.BUBBLY)
                        .rangeNote("Any inclination.")
                        .accuracy(
                                "Names 79 % of 5176 of Shoham's 1982 observations of air and water correctly, and 87 % of "
                                        + "the level ones. It was developed with them, so they are no independent test.")
                        .note(
                                "The 60° stands in for Barnea's limit on the lift force, which needs an assumed size of bubble."),
                (flow, out) -> barnea(flow));
    }

    private static FlowPattern barnea(TwoStreams flow) {
        if (flow.isLoose() && bubblesStaySmall(flow)) {
            return FlowPattern.DISPERSED_BUBBLE;
        }
        Layer layer = Layer.of(flow);
        if (layer.isStable() && !layer.wetsTheTop()) {
            return layer.isWavy() || layer.rolls() ? FlowPattern.STRATIFIED_WAVY : FlowPattern.STRATIFIED_SMOOTH;
        }
        if (flow.holdsAFilm()) {
            return FlowPattern.ANNULAR;
        }
        // The allowance lets 60° count as steep however it was rounded.
        boolean steep = flow.inclination() >= Math.PI / 3 - 1e-6;
        return steep && flow.isBubbly(Math.sin(flow.inclination())) ? FlowPattern.BUBBLE : FlowPattern.INTERMITTENT;
    }

    private static boolean bubblesStaySmall(TwoStreams flow) {
        Phases phases = flow.phases();
        double j = flow.velocity();
        double density = phases.liquid().density();
        double fanning = Stream.of(phases.liquid(), j, flow.diameter()).turbulent();
        double bubble = flow.context()
                .note(
                        BUBBLE,
                        (0.725 + 4.15 * Math.sqrt(flow.gas().velocity() / j))
                                * Math.pow(phases.surfaceTension() / density, 0.6)
                                * Math.pow(2 * fanning * cube(j) / flow.diameter(), -0.4));
        return bubble < 2 * Math.sqrt(0.4 * phases.surfaceTension() / (phases.densityDifference() * GRAVITY))
                && bubble * flow.gravityAcross() < 0.375 * fanning * square(j) * density / phases.densityDifference();
    }

    private static Method<PatternInputs, PatternOutputs> taitelDukler() {
        return method(
                Method.named("taitel-dukler", "Taitel-Dukler")
                        .source("Taitel and Dukler 1976", Provenance.CHECKED)
                        .equations(IN_ORDER)
                        .equations("""
                                -- A stable layer: stratified, and wavy if the gas raises waves.
                                h < 0.5 -- annular
                                u_l^2 ≥ 4 A_g g cos θ Δρ/(S_i φ_l ρ_l) -- dispersed bubble
                                """)
                        .equations(Layer.EQUATIONS)
                        .range(Ranges.HORIZONTAL)
                        .accuracy(
                                "Names 84 % of Shoham's 1982 observations in level tubes correctly, and 77 % of those within 10°.")
                        .note("The level is solved for; the authors' printed chart holds only for a level tube."),
                (flow, out) -> {
                    Layer layer = Layer.of(flow);
                    out.setLiquidLevel(layer.level().depth());
                    if (layer.isStable()) {
                        return layer.isWavy() ? FlowPattern.STRATIFIED_WAVY : FlowPattern.STRATIFIED_SMOOTH;
                    }
                    if (layer.level().depth() < 0.5) {
                        return FlowPattern.ANNULAR;
                    }
                    return layer.dispersesTheGas() ? FlowPattern.DISPERSED_BUBBLE : FlowPattern.INTERMITTENT;
                });
    }

    private static Method<PatternInputs, PatternOutputs> taitelBarneaDukler() {
        return method(
                Method.named("taitel-barnea-dukler", "Taitel-Barnea-Dukler")
                        .source("Taitel, Barnea and Dukler 1980", Provenance.CHECKED)
                        .equations(IN_ORDER)
                        .equations("""
                                j_g ≥ 3.1 (g σ Δρ)^(1/4)/sqrt(ρ_g) -- annular
                                j ≥ 4 D^0.429 (σ/ρ_l)^0.089 ν_l^(−0.072) (g Δρ/ρ_l)^0.446 -- with β up to 0.52: dispersed bubble
                                -- Bubbly, with sin θ = 1: bubble.
                                """)
                        .equations(TwoStreams.BUBBLY)
                        .range(Ranges.VERTICAL_UPFLOW)
                        .accuracy(
                                "Names 73 % of Shoham's 1982 observations of vertical upflow correctly. It misses all "
                                        + "his bubble flow, seen at 51 mm where it asks for 51.8 mm."),
                (flow, out) -> vertical(flow));
    }

    private static FlowPattern vertical(TwoStreams flow) {
        Phases phases = flow.phases();
        double buoyancy = GRAVITY * phases.densityDifference();
        if (flow.gas().velocity()
                >= 3.1
                        * fourthRoot(buoyancy * phases.surfaceTension())
                        / Math.sqrt(flow.gas().density())) {
            return FlowPattern.ANNULAR;
        }
        double density = phases.liquid().density();
        double dispersing = 4
                * Math.pow(flow.diameter(), 0.429)
                * Math.pow(phases.surfaceTension() / density, 0.089)
                * Math.pow(phases.liquid().kinematicViscosity(), -0.072)
                * Math.pow(buoyancy / density, 0.446);
        if (flow.isLoose() && flow.velocity() >= dispersing) {
            return FlowPattern.DISPERSED_BUBBLE;
        }
        return flow.isBubbly(1) ? FlowPattern.BUBBLE : FlowPattern.INTERMITTENT;
    }

    private static Method<PatternInputs, PatternOutputs> method(
            Method.Builder description, BiFunction<TwoStreams, PatternOutputs, FlowPattern> map) {
        return description.equations("j = j_l + j_g\nβ = j_g/j").formula((in, out, context) -> {
            if (in.getSuperficialGasVelocity() == 0) {
                throw new NoResult("With no flow of gas there is no two-phase pattern.");
            }
            TwoStreams flow = TwoStreams.of(in, context);
            out.setFlowPattern(map.apply(flow, out));
            double gasFlux = flow.gas().density() * flow.gas().velocity();
            out.setMassFlux(gasFlux + flow.liquid().density() * flow.liquid().velocity());
            out.setQuality(gasFlux / out.getMassFlux());
        });
    }
}
