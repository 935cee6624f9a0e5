package org.phasebench.filmboiling.curve;

import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Context;
import org.phasebench.api.Form;
import org.phasebench.api.Part;
import org.phasebench.filmboiling.model.CurveInputs;

/** The nucleate law and the first crisis, from the methods of the nucleate-boiling bundle. */
final class NucleateBranch {
    private final Part<EObject, EObject> law;
    private final EObject inputs;

    NucleateBranch(CurveInputs in, Context context, String methodId) {
        law = context.part("boiling.nucleate", methodId).needing("heatFlux", "wallSuperheat");
        inputs = inputsOf(law, in);
        law.task().inputs().field("surfaceFluidConstant").set(inputs, in.getSurfaceFluidConstant());
    }

    static double criticalFlux(CurveInputs in, Context context, String methodId) {
        Part<EObject, EObject> crisis = context.part("boiling.critical-heat-flux", methodId);
        EObject inputs = inputsOf(crisis, in);
        crisis.task().inputs().field("subcooling").set(inputs, in.getSubcooling());
        return crisis.task().headline().number(crisis.result(inputs));
    }

    private static EObject inputsOf(Part<EObject, EObject> part, CurveInputs in) {
        EObject inputs = part.newInputs();
        part.task().inputs().field("fluid").set(inputs, in.getFluid());
        part.task().inputs().field("pressure").set(inputs, in.getPressure());
        return inputs;
    }

    /** A trial, because the law's own range ends at the saturated crisis, and a subcooled curve goes beyond that. */
    double superheatAt(double flux) {
        Form<EObject> form = law.task().inputs();
        form.field("wallSuperheat").unset(inputs);
        form.field("heatFlux").set(inputs, flux);
        return law.task().outputs().field("wallSuperheat").number(law.trial(inputs));
    }

    double fluxAt(double superheat) {
        // The law is a high power of the superheat: below a nanokelvin it is nothing, and would underflow.
        if (superheat < 1e-9) {
            return 0;
        }
        law.task().inputs().field("wallSuperheat").set(inputs, superheat);
        return law.task().outputs().field("heatFlux").number(law.trial(inputs));
    }
}
