package org.phasebench.pipeflow.pattern;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Chart;
import org.phasebench.pipeflow.flow.Sketches;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.model.FlowPattern;
import org.phasebench.pipeflow.model.PatternInputs;
import org.phasebench.pipeflow.model.PatternOutputs;
import org.phasebench.pipeflow.model.PipeflowPackage;

/** The task {@code pipeflow.flow-pattern}. */
public final class PatternTask {
    private static final double SLUGS_FADE = 3e6;

    private PatternTask() {}

    public static Task<PatternInputs, PatternOutputs> define() {
        return Task.define(
                        "pipeflow.flow-pattern", PipeflowPackage.eINSTANCE, PatternInputs.class, PatternOutputs.class)
                .label("Flow pattern in a tube")
                .question("Which pattern will the flow take: will it slug, or leave the top of the wall dry?")
                .check(States::check)
                .advice(PatternTask::advise)
                .methods(PatternMethods.all())
                .chart(new Chart<>("Flow-pattern map", PatternMap::draw))
                .sketch(Sketches.inclinedTube())
                .note("Real transitions are bands, not lines: look on the map how near the case lies to one.")
                .note("Not recoverable from Kutateladze and Styrikovich: Kosterin's map of patterns.")
                .withDefault("barnea");
    }

    private static void advise(PatternInputs in, PatternOutputs out, Context context) {
        States.advise(in, context);
        boolean steam = in.getGas() == null && "Water".equals(in.getFluid().name());
        if (steam && in.getPressure() >= SLUGS_FADE && out.getFlowPattern() == FlowPattern.INTERMITTENT) {
            context.warn(
                    "In steam, slugs almost vanish by {} and are gone at {} (Kutateladze and Styrikovich); the "
                            + "map does not show that.",
                    Kind.PRESSURE.of(SLUGS_FADE),
                    Kind.PRESSURE.of(10e6));
        }
    }
}
