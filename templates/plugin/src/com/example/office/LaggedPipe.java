package com.example.office;

import com.example.office.model.LaggingPackage;
import com.example.office.model.PipeInputs;
import com.example.office.model.PipeOutputs;
import org.phasebench.api.Context;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;

/** The one task of a new phenomenon. Its editor follows from model/lagging.ecore. */
final class LaggedPipe {
    private LaggedPipe() {}

    static Task<PipeInputs, PipeOutputs> task() {
        return Task.define("lagging.pipe", LaggingPackage.eINSTANCE, PipeInputs.class, PipeOutputs.class)
                .label("Heat loss of a lagged pipe")
                .question("How much heat passes through the lagging of a pipe?")
                .method(Method.named("conduction", "Radial conduction")
                        .source("Fourier's law for a cylindrical shell", Provenance.IN_HOUSE)
                        .equations("q_l = 2 π k ΔT / ln(1 + 2 s / D)")
                        .formula(LaggedPipe::conduct))
                .chart(Sweep.of("heatLoss", "thickness").over("Heat loss against thickness", 0.01, 0.2))
                .withDefault("conduction");
    }

    private static void conduct(PipeInputs in, PipeOutputs out, Context context) {
        double shape = 2 * Math.PI / Math.log(1 + 2 * in.getThickness() / in.getDiameter());
        out.setHeatLoss(shape * in.getConductivity() * in.getTemperatureDrop());
    }
}
