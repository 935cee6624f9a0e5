package org.phasebench.testing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Fluid;
import org.phasebench.api.Task;
import org.phasebench.engine.Outcome;

/** What no limit on one output can catch. A rule applies to every task that has its names. */
record Absurdities(EObject inputs, Outcome outcome) {
    private static final double ROUNDING = 1e-9;

    List<String> find() {
        List<String> found = new ArrayList<>();
        for (String heated : List.of("outletTemperature", "localTemperature")) {
            if (!Double.isNaN(output(heated))) {
                requireOrder(found, "a jet hotter than its steam", output(heated), saturationTemperature());
                requireOrder(found, "a jet that steam cools", input("liquidTemperature"), output(heated));
            }
        }
        double water = output("waterOutletTemperature");
        requireOrder(found, "water hotter than its steam", water, output("saturationTemperature"));
        requireOrder(found, "water that steam cools", input("waterInletTemperature"), water);
        requireOrder(found, "a wall colder than its coolant", input("coolantTemperature"), output("wallTemperature"));
        requireOrder(found, "a film colder than its wall", output("wallTemperature"), output("surfaceTemperature"));
        requireOrder(found, "a void fraction below 0", 0, output("voidFraction"));
        requireOrder(found, "a void fraction above 1", output("voidFraction"), 1);
        requireOrder(found, "a negative density", 0, output("mixtureDensity"));
        requireOrder(found, "a discharge coefficient above 1", output("dischargeCoefficient"), 1);
        if (!Double.isNaN(output("outletPressure")) || !Double.isNaN(output("orificeVelocity"))) {
            requireOrder(found, "more pressure lost than there is", output("pressureDrop"), input("pressure"));
        }
        return found;
    }

    private static void requireOrder(List<String> found, String absurdity, double lower, double upper) {
        if (lower > upper + ROUNDING * Math.max(1, Math.abs(upper))) {
            found.add(absurdity);
        }
    }

    private Task<EObject, EObject> task() {
        return outcome.method().task().definition();
    }

    private double input(String name) {
        return task().inputs().find(name).map(field -> field.number(inputs)).orElse(Double.NaN);
    }

    private double output(String name) {
        return task().outputs().find(name).map(outcome::number).orElse(Double.NaN);
    }

    private double saturationTemperature() {
        Fluid fluid = (Fluid) task().inputs().field("fluid").get(inputs);
        return fluid.saturation(input("pressure")).temperature();
    }
}
