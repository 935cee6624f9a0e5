package org.phasebench.fluids.tasks;

import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Context;
import org.phasebench.api.Field;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Chart;
import org.phasebench.fluids.model.FluidInputs;

/** What the two tasks have in common: their one method, a chart for each output, and the remark on its sources. */
final class Tables {
    private static final String METHOD = "tables";

    private Tables() {}

    static Method.Builder method() {
        return Method.named(METHOD, "Property tables")
                .source(
                        "Bell, Wronski, Quoilin and Lemort (2014), CoolProp 8.0.0; each result names the sources of its"
                                + " fluid",
                        Provenance.CHECKED)
                .rangeNote("The states that the tables of the fluid cover. Any other is refused with the reason.")
                .note("These are the properties that every other method uses.");
    }

    static <I extends EObject, O extends EObject> Task<I, O> withChartOfEachOutput(
            Task.Builder<I, O> task, Function<Field, Chart<I, O>> chart) {
        for (Field output : task.withDefault(METHOD).outputs().fields()) {
            task.chart(chart.apply(output));
        }
        return task.withDefault(METHOD);
    }

    static void remarkOnSource(FluidInputs in, EObject out, Context context) {
        context.remark("{}", in.getFluid().source());
    }
}
