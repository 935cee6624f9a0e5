package org.phasebench.pipeflow.march;

import org.phasebench.api.Context;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.model.FlowInputs;

/** What flows through a tube, and how its phases and its quality change on the way. */
public interface Medium {
    /** The phases at a node, with the equilibrium quality. */
    record Local(Phases phases, double quality) {}

    double massFlux();

    Local at(double position, double pressure);

    /** The pressure below which {@link #at} has no answer. */
    double lowestPressure();

    /** Sets the fluids of the inputs that a void or a friction method is given. */
    void describe(FlowInputs section);

    /** Passes on the caveats of a passage that an answer rests on, and refuses one that this medium cannot make. */
    void confirm(Passage passage, Context context);
}
