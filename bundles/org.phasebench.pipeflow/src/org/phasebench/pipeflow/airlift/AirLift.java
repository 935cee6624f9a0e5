package org.phasebench.pipeflow.airlift;

import static org.phasebench.physics.Constants.GRAVITY;

import java.util.Optional;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.api.Variable;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.march.LiquidWithGas;
import org.phasebench.pipeflow.march.March;
import org.phasebench.pipeflow.march.Medium;
import org.phasebench.pipeflow.march.Pair;
import org.phasebench.pipeflow.march.Passage;
import org.phasebench.pipeflow.march.Pipe;
import org.phasebench.pipeflow.march.WorkingPoint;
import org.phasebench.pipeflow.model.AirLiftInputs;
import org.phasebench.pipeflow.model.AirLiftOutputs;

/** A riser that stands in a sump, with gas blown into its foot. */
record AirLift(AirLiftInputs in, Phases phases, Pipe pipe, Pair pair, Context context) {
    static final String EQUATIONS = """
            p_i − (1 + K_i) ρ_l w^2/2 − (M_foot − ρ_l w^2) − p_foot = 0 -- the surplus; w = 0 if there is never one
            p_i = p + ρ_l g S L
            G = ρ_l w + m_g/A -- A is the area of the bore
            x = m_g/(A G)
            m_l = ρ_l w A
            η = m_l g L (1 − S)/(m_g (p/ρ_g) ln(p_i/p))
            -- The riser is marched down from p to p_foot and M_foot in 50 equal steps.
            """ + LiquidWithGas.EQUATIONS + "\n" + WorkingPoint.SEARCH;

    private static final Variable FOOT = new Variable("p_foot", "Pressure above the gas inlet", Kind.PRESSURE);
    private static final Variable MOMENTUM =
            new Variable("M_foot", "Momentum flux above the gas inlet", Kind.PRESSURE_DIFFERENCE);
    private static final int STEPS = 50;
    /** A change of the gas flow that shows whether the case is near the least flow that lifts anything. */
    private static final double LESS_GAS = 0.8;

    static void calculate(AirLiftInputs in, AirLiftOutputs out, Pair pair, Context context) {
        Phases phases =
                States.buoyant(Phases.of(context, in.getFluid(), in.getPressure(), in.getGas(), in.getTemperature()));
        new AirLift(in, phases, Pipe.riser(in.getDiameter(), in.getLength(), in.getRoughness(), STEPS), pair, context)
                .solve(out);
    }

    private void solve(AirLiftOutputs out) {
        double gasFlow = in.getGasMassFlow();
        Optional<WorkingPoint.Trial> point = WorkingPoint.find(velocity -> trial(velocity, gasFlow), 0, head());
        WorkingPoint.Trial judged = point.orElseGet(() -> trial(WorkingPoint.SLOWEST, gasFlow));
        if (judged.passage().choked()) {
            throw new NoResult("The riser is choked by the gas alone.");
        }
        judged.march().accept(judged.passage());
        context.note(FOOT, judged.passage().inlet().pressure());
        context.note(MOMENTUM, judged.passage().inlet().momentum());
        double velocity = point.isPresent() ? judged.velocity() : 0;
        out.setSuperficialLiquidVelocity(velocity);
        out.setLiquidMassFlow(phases.liquid().density() * velocity * pipe.area());
        out.setInjectionPressure(injectionPressure());
        if (point.isEmpty()) {
            out.setEfficiency(0);
            context.warn(
                    "The gas lifts no liquid: the submergence cannot bear the weight and the friction of the mixture.");
            return;
        }
        double compression =
                gasFlow * in.getPressure() / phases.gas().density() * Math.log(injectionPressure() / in.getPressure());
        out.setEfficiency(
                out.getLiquidMassFlow() * GRAVITY * in.getLength() * (1 - in.getSubmergenceRatio()) / compression);
        if (context.explains() && halvesWithLessGas(velocity)) {
            context.warn("A fifth less gas would more than halve the delivery. So near the least gas flow that lifts "
                    + "anything, a small error in the void fraction is a large one in the delivery.");
        }
    }

    private boolean halvesWithLessGas(double velocity) {
        try {
            return trial(velocity / 2, LESS_GAS * in.getGasMassFlow()).surplus() < 0;
        } catch (NoResult offTheWorkingPoint) {
            return false;
        }
    }

    private WorkingPoint.Trial trial(double velocity, double gasFlow) {
        double liquidFlux = phases.liquid().density() * velocity;
        double gasFlux = gasFlow / pipe.area();
        Medium medium = new LiquidWithGas(
                in.getFluid(), in.getGas(), phases, liquidFlux + gasFlux, gasFlux / (liquidFlux + gasFlux));
        March march = new March(pipe, medium, pair, context);
        Passage riser = march.fromOutlet(in.getPressure());
        double entry = (1 + in.getInletLossCoefficient()) * liquidFlux * velocity / 2;
        double mixing = riser.inlet().momentum() - liquidFlux * velocity;
        return new WorkingPoint.Trial(
                velocity,
                march,
                riser,
                riser.choked()
                        ? Double.NaN
                        : injectionPressure() - entry - mixing - riser.inlet().pressure());
    }

    private double injectionPressure() {
        return in.getPressure() + in.getSubmergenceRatio() * head();
    }

    private double head() {
        return phases.liquid().density() * GRAVITY * in.getLength();
    }
}
