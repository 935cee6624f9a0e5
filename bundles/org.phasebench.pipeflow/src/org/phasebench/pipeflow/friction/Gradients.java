package org.phasebench.pipeflow.friction;

import org.phasebench.api.Method;
import org.phasebench.pipeflow.flow.Flow;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.FrictionOutputs;

/** What every friction method has in common: its end points and its other outputs. */
final class Gradients {
    /** The gradient of a flow that has both phases. */
    @FunctionalInterface
    interface Model {
        double gradient(Flow flow, double liquidOnly);
    }

    private Gradients() {}

    static Method<FlowInputs, FrictionOutputs> method(Method.Builder description, Model model) {
        return description
                .equations(Flow.VELOCITIES)
                .equations(Flow.GRADIENTS)
                .equations("-- Whatever the formula, F = P_lo at x = 0 and F = P_go at x = 1.")
                .formula((in, out, context) -> {
                    Flow flow = Flow.of(in, context);
                    double x = flow.quality();
                    double liquidOnly = flow.liquidOnlyGradient();
                    double gradient =
                            x == 0 ? liquidOnly : x == 1 ? flow.gasOnlyGradient() : model.gradient(flow, liquidOnly);
                    if (flow.massFlux() > 0) {
                        out.setPressureGradient(gradient);
                        out.setMultiplier(gradient / liquidOnly);
                    } else {
                        // The model has noted the groups of its range, but its own value at rest may be 0/0.
                        out.setPressureGradient(0);
                    }
                    out.setLiquidOnlyGradient(liquidOnly);
                });
    }
}
