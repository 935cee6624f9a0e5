package org.phasebench.pipeflow.march;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Part;
import org.phasebench.api.State;
import org.phasebench.physics.Darcy;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.flow.BeggsBrill;
import org.phasebench.pipeflow.flow.Mixture;
import org.phasebench.pipeflow.friction.FrictionTask;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.FrictionOutputs;
import org.phasebench.pipeflow.model.VoidOutputs;
import org.phasebench.pipeflow.voidfraction.VoidTask;

/** The flow at any section of one tube, by a pair of methods from the catalogue. */
final class Sections {
    private final Pipe pipe;
    private final Medium medium;
    private final Part<FlowInputs, VoidOutputs> voids;
    private final Part<FlowInputs, FrictionOutputs> friction;
    private final FlowInputs section;
    private final double gravity;
    private final boolean momentumWithoutSlip;

    Sections(Pipe pipe, Medium medium, Pair pair, Context context) {
        this.pipe = pipe;
        this.medium = medium;
        voids = context.part(VoidTask.ID, pair.voidMethod(), FlowInputs.class, VoidOutputs.class);
        friction = context.part(FrictionTask.ID, pair.frictionMethod(), FlowInputs.class, FrictionOutputs.class);
        gravity = GRAVITY * Math.sin(pipe.inclination());
        // Their holdup jumps between regimes and can reach 0 or 1, where the separated momentum flux has no bound.
        momentumWithoutSlip = BeggsBrill.ID.equals(pair.voidMethod());
        section = voids.newInputs();
        medium.describe(section);
        section.setMassFlux(medium.massFlux());
        section.setDiameter(pipe.diameter());
        section.setInclination(pipe.inclination());
        section.setRoughness(pipe.roughness());
    }

    Node at(double position, double pressure) {
        Medium.Local local = medium.at(position, pressure);
        Phases phases = local.phases();
        double flux = medium.massFlux();
        double x = Math.clamp(local.quality(), 0, 1);
        double alpha = x;
        double gradient;
        if (x == 0 || x == 1) {
            State phase = x == 0 ? phases.liquid() : phases.gas();
            gradient = Darcy.gradient(flux, phase.density(), phase.viscosity(), pipe.diameter(), pipe.roughness());
        } else {
            moveTo(pressure, x);
            alpha = voids.trial(section).getVoidFraction();
            gradient = friction.trial(section).getPressureGradient();
        }
        double density = Mixture.density(phases, alpha);
        double ratio = momentumWithoutSlip ? Mixture.expansion(phases, x) : Mixture.momentumRatio(phases, x, alpha);
        return new Node(
                position,
                pressure,
                local.quality(),
                alpha,
                density,
                gradient,
                density * gravity,
                ratio * square(flux) / phases.liquid().density());
    }

    /** Makes the broken limits and the warnings of both methods at this node the caller's. */
    void judge(Node node) {
        moveTo(node.pressure(), node.quality());
        voids.result(section);
        friction.result(section);
    }

    private void moveTo(double pressure, double quality) {
        section.setPressure(pressure);
        section.setQuality(quality);
    }
}
