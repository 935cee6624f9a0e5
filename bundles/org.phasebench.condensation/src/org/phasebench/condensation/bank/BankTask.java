package org.phasebench.condensation.bank;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import org.phasebench.api.Context;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.BankInputs;
import org.phasebench.condensation.model.BankOutputs;
import org.phasebench.condensation.model.CondensationPackage;

/** The task {@code condensation.tube-bank}. */
public final class BankTask {
    private BankTask() {}

    public static Task<BankInputs, BankOutputs> define() {
        return Task.define("condensation.tube-bank", CondensationPackage.eINSTANCE, BankInputs.class, BankOutputs.class)
                .label("Condensation on a bank of tubes")
                .question("How much does the condensate that drips down a column of horizontal tubes cost?")
                .check((in, context) -> Walls.check(in))
                .advice(BankTask::advise)
                .methods(BankMethods.all())
                .chart(Sweep.of("meanRatio", "rows").over("Mean ratio against rows", 1, 30))
                .chart(Sweep.of("bottomTubeRatio", "rows").over("Bottom tube ratio against rows", 1, 30))
                .sketch(sketch())
                .note("The vapour is pure, and every tube has the same wall temperature.")
                .note("Berman found that condensate falls in separate drops, and that most of the loss measured down a "
                        + "bank comes from slowing vapour and gathering air. At turbine-condenser loads his fourth tube "
                        + "kept at least 0.88 of the first; Nusselt gives 0.55, Kern 0.68 and Eissenberg 0.83.")
                .note("Not recoverable from Berman 1953: his measurements on banks, published only as figures.")
                .withDefault("kern");
    }

    private static void advise(BankInputs in, BankOutputs out, Context context) {
        if (in.getRows() > 1) {
            context.remark("Berman measured less loss from dripping than these methods give; air in the bank, which "
                    + "they leave out, can cost more.");
        }
    }

    private static Sketch sketch() {
        Sketch sketch = Sketch.blank().box(VAPOUR, 20, 2, 200, 116);
        for (int y = 20; y < 100; y += 38) {
            sketch = sketch.circle(LIQUID, 120, y + 1, 15)
                    .circle(LIQUID, 120, y + 19, 2)
                    .circle(SOLID, 120, y, 13);
        }
        return sketch.dimension(107, 23, 133, 23, "D")
                .label(150, 20, "1")
                .label(150, 58, "2")
                .label(150, 96, "N")
                .arrow(70, 15, 70, 55)
                .label(60, 33, "u");
    }
}
