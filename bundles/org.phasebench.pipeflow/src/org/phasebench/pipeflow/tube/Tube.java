package org.phasebench.pipeflow.tube;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.march.LiquidWithGas;
import org.phasebench.pipeflow.march.March;
import org.phasebench.pipeflow.march.Medium;
import org.phasebench.pipeflow.march.Node;
import org.phasebench.pipeflow.march.OneFluid;
import org.phasebench.pipeflow.march.Pair;
import org.phasebench.pipeflow.march.Pairing;
import org.phasebench.pipeflow.march.Passage;
import org.phasebench.pipeflow.march.Pipe;
import org.phasebench.pipeflow.model.TubeInputs;
import org.phasebench.pipeflow.model.TubeOutputs;

/** A straight tube, marched from its inlet. */
final class Tube {
    private static final int STEPS = 200;
    private static final String EQUATIONS = """
            Δp = Δp_f + Δp_g + Δp_a
            Δp_f = ∫ F dz -- by trapezoids over 200 equal steps
            Δp_g = ∫ W dz
            Δp_a = M(L) − M(0)
            m = (π D^2/4) ∫ ρ_m dz
            i_0 = i_l + x r − c_p ΔT_sub -- at the inlet
            """ + OneFluid.EQUATIONS + LiquidWithGas.EQUATIONS;

    private Tube() {}

    static Method<TubeInputs, TubeOutputs> method(Pairing pairing) {
        Provenance provenance = pairing == Pairing.KUTATELADZE ? Provenance.ADAPTED : Provenance.CHECKED;
        return pairing.describe(Ranges.BOOK + "eqs. 6-44 to 6-46, marched", provenance, EQUATIONS)
                .range(OneFluid.NEARLY_SATURATED)
                .formula(pairing.<TubeInputs, TubeOutputs>in(Tube::calculate));
    }

    private static void calculate(TubeInputs in, TubeOutputs out, Pair pair, Context context) {
        Pipe pipe = new Pipe(in.getDiameter(), in.getLength(), in.getInclination(), in.getRoughness(), STEPS);
        March march = new March(pipe, medium(in, context), pair, context);
        Passage passage = march.fromInlet(in.getPressure());
        Node outlet = passage.outlet();
        if (outlet.quality() > 1 && in.getHeatFlux() <= 0) {
            throw new NoResult(
                    "The vapour is so dry that it becomes superheated as its pressure changes, which is not covered."
                            + " For the gradient in dry vapour, use pipeflow.friction with a quality of 1.");
        }
        if (outlet.quality() > 1) {
            Node dry = passage.nodes().stream()
                    .filter(node -> node.quality() > 1)
                    .findFirst()
                    .orElse(outlet);
            throw new NoResult(
                    "The liquid evaporates completely within {} of the inlet; superheated vapour is not covered.",
                    Kind.LENGTH.of(dry.position()));
        }
        if (passage.choked()) {
            throw new NoResult(
                    "The flow is choked {} from the inlet, at {}: the tube cannot pass this mass flux.",
                    Kind.LENGTH.of(outlet.position()),
                    Kind.PRESSURE.of(outlet.pressure()));
        }
        march.accept(passage);
        out.setFrictionDrop(passage.integral(Node::friction));
        out.setGravityDrop(passage.integral(Node::weight));
        out.setAccelerationDrop(outlet.momentum() - passage.inlet().momentum());
        out.setPressureDrop(out.getFrictionDrop() + out.getGravityDrop() + out.getAccelerationDrop());
        out.setOutletPressure(outlet.pressure());
        out.setOutletQuality(outlet.quality());
        out.setOutletVoidFraction(outlet.voidFraction());
        out.setInventory(pipe.area() * passage.integral(Node::density));
    }

    private static Medium medium(TubeInputs in, Context context) {
        if (in.getGas() != null) {
            return new LiquidWithGas(
                    in.getFluid(), in.getGas(), States.of(in, context), in.getMassFlux(), in.getQuality());
        }
        Saturation inlet = in.getFluid().saturation(in.getPressure());
        if (in.getMassFlux() == 0 && in.getHeatFlux() != 0) {
            throw new NoResult("With no flow to carry the heat, a heated or cooled tube has no steady state.");
        }
        return new OneFluid(
                in.getFluid(),
                in.getMassFlux(),
                OneFluid.enthalpy(inlet, in.getQuality(), in.getSubcooling()),
                in.getHeatFlux() == 0 ? 0 : 4 * in.getHeatFlux() / (in.getMassFlux() * in.getDiameter()));
    }
}
