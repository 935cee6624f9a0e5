package org.phasebench.pipeflow.circulation;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.physics.Darcy;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.flow.Flow;
import org.phasebench.pipeflow.flow.Mixture;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.march.March;
import org.phasebench.pipeflow.march.Node;
import org.phasebench.pipeflow.march.OneFluid;
import org.phasebench.pipeflow.march.Pair;
import org.phasebench.pipeflow.march.Pairing;
import org.phasebench.pipeflow.march.Passage;
import org.phasebench.pipeflow.march.Pipe;
import org.phasebench.pipeflow.march.WorkingPoint;
import org.phasebench.pipeflow.model.LoopInputs;
import org.phasebench.pipeflow.model.LoopOutputs;

/** A drum that feeds heated risers through unheated downcomers. */
record Loop(LoopInputs in, Saturation drum, Pair pair, Context context) {
    static final Variable USEFUL_HEAD = new Variable("Δp_u", "Useful head of the risers", Kind.PRESSURE_DIFFERENCE);

    private static final Variable FRICTION = new Variable("Δp_f", "Friction in a riser", Kind.PRESSURE_DIFFERENCE);
    private static final Variable TOP = new Variable("p_top", "Pressure at the top of a riser", Kind.PRESSURE);
    private static final Variable FOOT = new Variable("p_foot", "Pressure at the foot of a riser", Kind.PRESSURE);
    private static final int STEPS = 200;
    /** The velocities on the curve of useful head, over that of the working point. Each costs a march. */
    private static final List<Double> CURVE = List.of(0.3, 0.45, 0.6, 0.8, 1.0, 1.15, 1.3);

    private static final String EQUATIONS = """
            p + ρ_l g H − Δp_d − (1 + K_i) ρ_l w^2/2 − p_foot = 0 -- the surplus; properties at the drum pressure
            Δp_d = (f H/D_d + K_d) ρ_l (w/a)^2/2 -- f at Re = w D_d/(a ν_l) and e/D_d
            G = ρ_l w
            i_0 = i_l − c_p ΔT_sub
            x_o = (i_0 + 4 q H/(G D) − i_l)/r
            p_top = p + (K_o − 1) (G^2/(2 ρ_l)) (1 + max(x_o, 0) (ρ_l/ρ_g − 1))
            Δp_drive = ρ_l g H − ∫ W dz
            -- The riser is marched down from p_top to p_foot in 200 equal steps.
            """ + OneFluid.EQUATIONS + Flow.DARCY + WorkingPoint.SEARCH;

    static Method<LoopInputs, LoopOutputs> method(Pairing pairing) {
        return pairing.describe(
                        "A balance of the loop built on " + Ranges.BOOK + "eqs. 6-46 and 6-49",
                        Provenance.ADAPTED,
                        EQUATIONS)
                .range(OneFluid.NEARLY_SATURATED)
                .formula(pairing.<LoopInputs, LoopOutputs>in((in, out, pair, context) ->
                        new Loop(in, context.saturation(in.getFluid(), in.getPressure()), pair, context).solve(out)));
    }

    static double downcomerLoss(LoopInputs in, State liquid, double velocity) {
        double flux = liquid.density() * velocity / in.getAreaRatio();
        return in.getHeight()
                        * Darcy.gradient(
                                flux,
                                liquid.density(),
                                liquid.viscosity(),
                                in.getDowncomerDiameter(),
                                in.getRoughness())
                + in.getDowncomerLossCoefficient() * square(flux) / (2 * liquid.density());
    }

    private void solve(LoopOutputs out) {
        if (in.getHeatFlux() == 0) {
            rest(out);
            return;
        }
        WorkingPoint.Trial point = WorkingPoint.find(this::trial, dryingVelocity(), head())
                .orElseThrow(() -> new NoResult("The loop has no working point: at every velocity either the liquid "
                        + "evaporates completely or the losses exceed the driving head."));
        OneFluid medium = medium(point.velocity());
        double quality = medium.quality(in.getHeight(), drum);
        if (quality <= 0) {
            throw new NoResult("No vapour reaches the drum: the heat does not overcome the subcooling.");
        }
        Passage riser = point.passage();
        point.march().accept(riser);
        context.note(TOP, riser.outlet().pressure());
        context.note(FOOT, riser.inlet().pressure());
        context.note(FRICTION, riser.integral(Node::friction));
        out.setCirculationVelocity(point.velocity());
        out.setCirculationRatio(1 / quality);
        out.setMassFlux(medium.massFlux());
        out.setOutletQuality(quality);
        out.setOutletVoidFraction(riser.outlet().voidFraction());
        out.setDrivingHead(head() - riser.integral(Node::weight));
        out.setUsefulHead(downcomerLoss(in, drum.liquid(), point.velocity()));
        if (context.traces()) {
            CURVE.forEach(share -> traceUsefulHead(share * point.velocity()));
        }
    }

    private void rest(LoopOutputs out) {
        out.setCirculationVelocity(0);
        out.setMassFlux(0);
        out.setOutletVoidFraction(0);
        out.setDrivingHead(0);
        out.setUsefulHead(0);
        context.remark(
                "With no heat nothing circulates. The circulation ratio and the outlet quality, 0/0, are left out.");
    }

    private void traceUsefulHead(double velocity) {
        double surplus;
        try {
            surplus = velocity > dryingVelocity() ? trial(velocity).surplus() : Double.NaN;
        } catch (NoResult offTheWorkingPoint) {
            surplus = Double.NaN;
        }
        context.trace(USEFUL_HEAD, velocity, surplus + downcomerLoss(in, drum.liquid(), velocity));
    }

    private WorkingPoint.Trial trial(double velocity) {
        OneFluid medium = medium(velocity);
        double velocityHead = medium.massFlux() * velocity / 2;
        double expansion = Mixture.expansion(Phases.of(drum), Math.max(0, medium.quality(in.getHeight(), drum)));
        March march = new March(
                Pipe.riser(in.getDiameter(), in.getHeight(), in.getRoughness(), STEPS), medium, pair, context);
        Passage riser =
                march.fromOutlet(in.getPressure() + (in.getOutletLossCoefficient() - 1) * velocityHead * expansion);
        double supplied = in.getPressure()
                + head()
                - downcomerLoss(in, drum.liquid(), velocity)
                - (1 + in.getInletLossCoefficient()) * velocityHead;
        return new WorkingPoint.Trial(
                velocity,
                march,
                riser,
                riser.choked() ? Double.NaN : supplied - riser.inlet().pressure());
    }

    private OneFluid medium(double velocity) {
        double flux = drum.liquid().density() * velocity;
        return new OneFluid(
                in.getFluid(),
                flux,
                OneFluid.enthalpy(drum, 0, in.getSubcooling()),
                4 * in.getHeatFlux() / (flux * in.getDiameter()));
    }

    /** At which the outlet quality is 1. */
    private double dryingVelocity() {
        double toDry = drum.latentHeat() + drum.liquid().specificHeat() * in.getSubcooling();
        return 4
                * in.getHeatFlux()
                * in.getHeight()
                / (in.getDiameter() * drum.liquid().density() * toDry);
    }

    private double head() {
        return drum.liquid().density() * GRAVITY * in.getHeight();
    }
}
