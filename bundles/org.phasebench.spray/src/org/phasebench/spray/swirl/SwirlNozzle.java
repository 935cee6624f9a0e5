package org.phasebench.spray.swirl;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sketch;
import org.phasebench.physics.Phases;
import org.phasebench.physics.Roots;
import org.phasebench.spray.common.Sprays;
import org.phasebench.spray.model.SwirlInputs;

/** A pressure-swirl nozzle with the liquid that it passes. */
record SwirlNozzle(SwirlInputs in, Phases phases) {
    static final Variable FILLED_SHARE = Variable.number("f", "Filled share of the orifice");
    static final Limit FUEL_PRESSURES = Limit.between("pressureDrop", 0.3e6, 3e6);
    static final Limit TESTED_ORIFICES = Limit.between("orificeDiameter", 0.36e-3, 1.58e-3);
    static final String GROUPS = """
            A = (D_c − d_i) d_0 / (n d_i^2)
            Re = 4 M / (π d_0 μ_l)
            """;
    static final Sketch SKETCH = Sketch.blank()
            .polygon(LIQUID, 25, 22, 95, 22, 95, 48, 67, 66, 67, 78, 98, 112, 22, 112, 53, 78, 53, 66, 25, 48)
            .polygon(VAPOUR, 57, 22, 63, 22, 64, 79, 90, 112, 30, 112, 56, 79)
            .dimension(25, 16, 95, 16, "D_c")
            .arrow(35, 72, 53, 72)
            .arrow(85, 72, 67, 72)
            .label(97, 72, "d_0")
            .label(60, 102, "α")
            .box(LIQUID, 128, 30, 52, 12)
            .box(LIQUID, 180, 78, 52, 12)
            .circle(LIQUID, 180, 60, 30)
            .circle(VAPOUR, 180, 60, 4)
            .dimension(138, 30, 138, 42, "d_i")
            .arrow(228, 84, 208, 84)
            .label(180, 106, "n inlets, from above");

    static SwirlNozzle of(SwirlInputs in, Context context) {
        return new SwirlNozzle(in, Sprays.phases(in, context));
    }

    static void check(SwirlInputs in, Context context) {
        Sprays.check(in, context);
        requireSmallerThanChamber("orificeDiameter", in.getOrificeDiameter(), in);
        requireSmallerThanChamber("inletDiameter", in.getInletDiameter(), in);
    }

    private static void requireSmallerThanChamber(String input, double diameter, SwirlInputs in) {
        if (diameter >= in.getChamberDiameter()) {
            throw new InvalidInput(
                    input,
                    "{} is not allowed: it must be below the chamberDiameter, {}.",
                    Kind.SIZE.of(diameter),
                    Kind.SIZE.of(in.getChamberDiameter()));
        }
    }

    double characteristic() {
        return (in.getChamberDiameter() - in.getInletDiameter())
                * in.getOrificeDiameter()
                / (in.getInletCount() * square(in.getInletDiameter()));
    }

    /** The share of the orifice that an ideal liquid fills, which is the one that passes the most flow. */
    double idealFilledShare(Context context) {
        double swirl = characteristic();
        return context.note(
                FILLED_SHARE,
                Roots.between(
                        "the filled share of the orifice",
                        f -> swirl * f * Math.sqrt(f) - Math.sqrt(2) * (1 - f),
                        0,
                        1));
    }

    static double idealDischarge(double filledShare) {
        return Math.sqrt(cube(filledShare) / (2 - filledShare));
    }

    double massFlow(double dischargeCoefficient) {
        return dischargeCoefficient
                * Math.PI
                / 4
                * square(in.getOrificeDiameter())
                * Math.sqrt(2 * phases.liquid().density() * in.getPressureDrop());
    }

    double reynolds(double massFlow) {
        return 4
                * massFlow
                / (Math.PI * in.getOrificeDiameter() * phases.liquid().viscosity());
    }
}
