package org.phasebench.jet.heating;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;
import static org.phasebench.physics.Powers.square;

import java.util.stream.IntStream;
import org.phasebench.api.Context;
import org.phasebench.api.Method;
import org.phasebench.api.Part;
import org.phasebench.api.Provenance;
import org.phasebench.api.chart.Sketch;
import org.phasebench.jet.model.HeatingInputs;
import org.phasebench.jet.model.HeatingOutputs;
import org.phasebench.jet.model.HoleInputs;

/** What the tasks on jets share. */
public final class Jets {
    public static final String HEATING = "jet.heating";
    public static final String LOST_MEASUREMENTS =
            "Not recoverable: all of Zinger's measurements, the test points of earlier authors, and the effect of air. No method here is validated for long, fast jets.";

    private static final int STATIONS = 60;

    private Jets() {}

    public static Sketch sketch() {
        return Sketch.blank()
                .box(VAPOUR, 30, 30, 180, 72)
                .box(LIQUID, 30, 5, 180, 20)
                .polygon(LIQUID, 106, 25, 134, 25, 130, 38, 126, 102, 114, 102, 110, 38)
                .box(SOLID, 30, 25, 76, 5)
                .box(SOLID, 134, 25, 76, 5)
                .box(LIQUID, 30, 102, 180, 14)
                .dimension(106, 22, 134, 22, "d")
                .dimension(170, 30, 170, 102, "L")
                .label(65, 15, "T_1")
                .label(65, 65, "T_s")
                .label(120, 109, "T_2");
    }

    /** Distances from the hole for a profile, closer together where the temperature changes fastest. */
    public static double[] stations(double length) {
        return IntStream.rangeClosed(1, STATIONS)
                .mapToDouble(i -> length * square((double) i / STATIONS))
                .toArray();
    }

    /** Starts the description of a method that is built on one for a single jet. */
    public static Method.Builder builtOn(Method<HeatingInputs, HeatingOutputs> jet, Provenance provenance) {
        Method.Builder description = Method.named(jet.id(), jet.label())
                .source(jet.source(), provenance)
                .accuracy(jet.accuracy());
        jet.equations().forEach(description::equations);
        jet.unsafeForDesign().ifPresent(description::unsafeForDesign);
        return description;
    }

    public static Part<HeatingInputs, HeatingOutputs> part(Method<HeatingInputs, HeatingOutputs> jet, Context context) {
        return context.part(HEATING, jet.id(), HeatingInputs.class, HeatingOutputs.class);
    }

    /** The inputs of one jet from a hole. The caller sets its length. */
    public static HeatingInputs inputs(Part<HeatingInputs, HeatingOutputs> part, HoleInputs hole, double velocity) {
        HeatingInputs jet = part.newInputs();
        jet.setFluid(hole.getFluid());
        jet.setPressure(hole.getPressure());
        jet.setLiquidTemperature(hole.getLiquidTemperature());
        jet.setDiameter(hole.getDiameter());
        jet.setContractionCoefficient(hole.getContractionCoefficient());
        jet.setEddyCoefficient(hole.getEddyCoefficient());
        jet.setLiquidVelocity(velocity);
        return jet;
    }
}
