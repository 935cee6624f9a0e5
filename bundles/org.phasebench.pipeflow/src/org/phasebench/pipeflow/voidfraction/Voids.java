package org.phasebench.pipeflow.voidfraction;

import java.util.function.ToDoubleFunction;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.pipeflow.flow.Flow;
import org.phasebench.pipeflow.flow.Mixture;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.VoidOutputs;

/** What every void method has in common: its end points, its other outputs and its warnings. */
final class Voids {
    private static final double ROUNDING = 1e-9;

    private static final Limit FLOWING = Limit.above("massFlux", 0)
            .when(Limit.above("quality", 0))
            .when(Limit.below("quality", 1))
            .advising(
                    "With no flow the quality does not fix the void fraction; this is the method's limit as the flow stops.");

    private Voids() {}

    /** A method that knows nothing of downflow. */
    static Method<FlowInputs, VoidOutputs> method(Method.Builder description, ToDoubleFunction<Flow> model) {
        return inAnyDirection(description, flow -> {
            if (flow.in().getInclination() < 0) {
                flow.context()
                        .warn("The method does not allow for downflow, where the gas lags and fills more of "
                                + "the bore; Beggs-Brill does.");
            }
            return model.applyAsDouble(flow);
        });
    }

    static Method<FlowInputs, VoidOutputs> inAnyDirection(Method.Builder description, ToDoubleFunction<Flow> model) {
        return description
                .equations(Flow.VELOCITIES)
                .range(FLOWING)
                .equations("-- Whatever the formula, α = 0 at x = 0 and α = 1 at x = 1.")
                .formula((in, out, context) -> {
                    Flow flow = Flow.of(in, context);
                    double x = flow.quality();
                    double alpha = x == 0 || x == 1 ? x : model.applyAsDouble(flow);
                    report(flow, alpha, out);
                    // The task's advice does not reach the methods that are built on this one.
                    warnOfOvertakingLiquid(flow, alpha);
                });
    }

    private static void report(Flow flow, double alpha, VoidOutputs out) {
        out.setVoidFraction(alpha);
        if (alpha > 0 && alpha < 1) {
            out.setSlipRatio((1 - alpha) / (flow.liquidOverGas() * alpha));
        }

        out.setMixtureDensity(Mixture.density(flow.phases(), alpha));
        out.setVolumetricQuality(flow.volumetricQuality());
        out.setSuperficialLiquidVelocity(flow.liquidVelocity());
        out.setSuperficialGasVelocity(flow.gasVelocity());
    }

    static void warnOfOvertakingLiquid(Flow flow, double alpha) {
        if (flow.context().explains()
                && flow.in().getInclination() >= 0
                && alpha > flow.volumetricQuality() * (1 + ROUNDING)) {
            flow.context()
                    .warn(
                            "The void fraction of {} exceeds the volumetric quality of {}, as if the liquid "
                                    + "outran the gas. In level or rising flow that is too high.",
                            alpha,
                            flow.volumetricQuality());
        }
    }
}
