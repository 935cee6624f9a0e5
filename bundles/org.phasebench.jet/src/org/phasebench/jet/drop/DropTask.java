package org.phasebench.jet.drop;

import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.jet.feed.Feed;
import org.phasebench.jet.model.DropInputs;
import org.phasebench.jet.model.DropOutputs;
import org.phasebench.jet.model.JetPackage;

/** The task {@code jet.drop-heating}. */
public final class DropTask {
    private DropTask() {}

    public static Task<DropInputs, DropOutputs> define() {
        return Task.define("jet.drop-heating", JetPackage.eINSTANCE, DropInputs.class, DropOutputs.class)
                .label("Heating of a falling drop")
                .question("How far is a drop heated while it falls a given height through saturated vapour?")
                .check(Feed::check)
                .advice(Feed::advise)
                .methods(DropMethods.all())
                .chart(Sweep.of("outletTemperature", "height")
                        .<DropInputs, DropOutputs>over(
                                "Temperature along the fall",
                                in -> Interval.between(in.getHeight() / 1000, in.getHeight()))
                        .plus(Feed::saturationLine))
                .chart(Sweep.of("relativeUnderheating", "diameter")
                        .logX()
                        .over("Relative underheating against diameter", 1e-4, 5e-3))
                .note(
                        "The drop keeps its diameter as it falls. Celata's correlation is left out, because its constants could not be confirmed.")
                .withDefault("conduction");
    }
}
