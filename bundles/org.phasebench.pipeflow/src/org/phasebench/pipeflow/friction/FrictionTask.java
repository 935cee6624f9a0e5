package org.phasebench.pipeflow.friction;

import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.pipeflow.flow.Sketches;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.FrictionOutputs;
import org.phasebench.pipeflow.model.PipeflowPackage;

/** The task {@code pipeflow.friction}. */
public final class FrictionTask {
    public static final String ID = "pipeflow.friction";

    private FrictionTask() {}

    public static Task<FlowInputs, FrictionOutputs> define() {
        return Task.define(ID, PipeflowPackage.eINSTANCE, FlowInputs.class, FrictionOutputs.class)
                .label("Two-phase friction in a tube")
                .question("What is the frictional pressure gradient at one section of a line?")
                .check(States::checkFlow)
                .advice((in, out, context) -> {
                    States.advise(in, context);
                    if (in.getMassFlux() == 0 && !out.isSetMultiplier()) {
                        context.remark("With no flow there is no friction. The multiplier, 0/0, is left out.");
                    }
                })
                .methods(WholeFlowMethods.all())
                .methods(SeparatedMethods.all())
                .chart(Sweep.of("pressureGradient", "quality").points(101).over("Gradient against quality", 0, 1))
                .chart(Sweep.of("pressureGradient", "diameter")
                        .logLog()
                        .over(
                                "Gradient against diameter at this mass flux",
                                in -> Interval.between(in.getDiameter() / 3, in.getDiameter() * 3)))
                .sketch(Sketches.inclinedTube())
                .note("Differences of 30 to 50 % between methods are normal. For gravity and acceleration as well, "
                        + "calculate the whole tube.")
                .note("Single-phase friction is Colebrook's from Re = 2040, also where Friedel, Müller-Steinhagen and "
                        + "Heck, and Beggs and Brill have smooth-tube laws of their own.")
                .note("Not recoverable from Kutateladze and Styrikovich: Martinelli's and Armand's measurements, the "
                        + "formula for a laminar film (eq. 6-24) and the correction of fig. 6-19.")
                .withDefault("muller-steinhagen-heck");
    }
}
