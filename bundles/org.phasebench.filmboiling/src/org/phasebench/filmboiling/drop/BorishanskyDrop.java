package org.phasebench.filmboiling.drop;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.DropInputs;
import org.phasebench.filmboiling.model.DropOutputs;
import org.phasebench.filmboiling.pool.Pools;
import org.phasebench.physics.Constants;

/** Borishansky 1953: a small drop, a flat spheroid, and a puddle through which bubbles break. */
record BorishanskyDrop(Spheroid drop) {
    private static final double LARGEST_DROP = 6;
    private static final double FIRST_BUBBLES = 190;
    /** Depths in capillary lengths. */
    private static final double FLAT_DEPTH = 2.4;

    private static final double BUBBLY_DEPTH = 3.2;
    private static final double MEAN_DEPTH = 1.8;
    private static final Variable DROP_NUMBER = Variable.number("X", "Small-drop number");
    private static final Variable SUPERHEAT_NUMBER = Variable.number("Sp", "Superheat number");

    static Method<DropInputs, DropOutputs> method() {
        return Method.named("borishansky", "Borishansky")
                .source("Borishansky 1953, on spheroids, eqs. 11, 18, 23, 25, 26 and 29", Provenance.ADAPTED)
                .equations("""
                        t = k_s D_s -- small drop, W up to 6; D_s is the diameter of the equal sphere
                        k_s = 0.080 X^(−0.71) L_c / a_l
                        X = c_l ΔT k_v / (r k_l)
                        h = 2 ρ_l r / (k_s ΔT) -- on the area π D_s²/4
                        t = t(6) + 4 ρ_l r δ L_c^(3/4) (W^(1/4) − 6^(1/4)) / (B ΔT) -- flat, W up to 190, with δ = 2.4 L_c
                        B = 1.064 sqrt(r k_f δ / ΔT) (g ρ_f ρ_l)^(1/4)
                        h = B / V^(1/4) -- on the area V/δ
                        t = t(190) + ρ_l r δ ln(W / 190) / (h ΔT) -- bubbly, with δ = 3.2 L_c
                        h = 7.9 (k_f / L_c) Sp^(−0.6) -- on the area V/δ, with Sp = c_f ΔT/r
                        d = max(D_s, sqrt(4 V / (1.8 π L_c))) -- the diameter
                        """)
                .equations(Spheroid.EQUATIONS)
                .range(Pools.ATMOSPHERIC, Limit.oneOf("fluid", "Water", "Ethanol", "Benzene", "CarbonTetrachloride"))
                .range(
                        Limit.atMost("wallTemperature", Constants.ICE_POINT + 600),
                        Limit.between(Spheroid.SIZE, 2.9, 12_000))
                .range(Limit.between(DROP_NUMBER, 0.01, 0.15).when(Limit.atMost(Spheroid.SIZE, LARGEST_DROP)))
                .range(Limit.oneOf("fluid", "Water")
                        .when(Limit.above(Spheroid.SIZE, LARGEST_DROP))
                        .when(Limit.atMost(Spheroid.SIZE, FIRST_BUBBLES)))
                .range(Limit.between(SUPERHEAT_NUMBER, 0.2, 2.4).when(Limit.above(Spheroid.SIZE, FIRST_BUBBLES)))
                .accuracy(
                        "The author states 15 % for puddles. It gives his coefficients within 5 % for water and 9 to 18 % low for benzene, but 44 to 57 % high for ethanol.")
                .note(
                        "The constants for small and flat drops, and the mean depth behind the diameter, are refitted to his tables; they are not his numbers. Time is continuous where the regimes join, but the coefficient and the rate jump.")
                .fittedTo(
                        "borishansky-1953-drop-lifetime",
                        "borishansky-1953-puddle-diameter",
                        "borishansky-1953-puddle-evaporation")
                .formula((in, out, context) -> new BorishanskyDrop(Spheroid.of(in, context)).report(out));
    }

    private void report(DropOutputs out) {
        double size = drop.size();
        double volume = drop.in().getVolume();
        double length = drop.capillaryLength();
        if (size <= LARGEST_DROP) {
            double coefficient = 2 * drop.volumeHeat() / (timePerDiameter() * drop.superheat());
            drop.report(this::lifetime, coefficient, Math.PI * square(sphereDiameter(size)) / 4, out);
        } else if (size <= FIRST_BUBBLES) {
            drop.report(this::lifetime, flatConstant() / fourthRoot(volume), volume / (FLAT_DEPTH * length), out);
        } else {
            drop.report(this::lifetime, bubblyCoefficient(), volume / (BUBBLY_DEPTH * length), out);
        }
        out.setDiameter(Math.max(sphereDiameter(size), Math.sqrt(4 * volume / (Math.PI * MEAN_DEPTH * length))));
    }

    private double lifetime(double size) {
        if (size <= LARGEST_DROP) {
            return timePerDiameter() * sphereDiameter(size);
        }
        double length = drop.capillaryLength();
        double heatPerDepth = drop.volumeHeat() * length / drop.superheat();
        if (size <= FIRST_BUBBLES) {
            return lifetime(LARGEST_DROP)
                    + 4
                            * FLAT_DEPTH
                            * heatPerDepth
                            / flatConstant()
                            * fourthRoot(cube(length))
                            * (fourthRoot(size) - fourthRoot(LARGEST_DROP));
        }
        return lifetime(FIRST_BUBBLES)
                + BUBBLY_DEPTH * heatPerDepth / bubblyCoefficient() * Math.log(size / FIRST_BUBBLES);
    }

    private double sphereDiameter(double size) {
        return drop.capillaryLength() * Math.cbrt(6 * size / Math.PI);
    }

    private double timePerDiameter() {
        Saturation saturation = drop.saturation();
        State liquid = saturation.liquid();
        double number = liquid.specificHeat()
                * drop.superheat()
                * saturation.vapour().conductivity()
                / (saturation.latentHeat() * liquid.conductivity());
        return 0.080
                * Math.pow(drop.context().note(DROP_NUMBER, number), -0.71)
                * drop.capillaryLength()
                / liquid.thermalDiffusivity();
    }

    private double flatConstant() {
        Saturation saturation = drop.saturation();
        double depth = FLAT_DEPTH * drop.capillaryLength();
        return 2.24
                * 0.475
                * Math.sqrt(saturation.latentHeat() * drop.film().conductivity() * depth / drop.superheat())
                * fourthRoot(
                        GRAVITY * drop.film().density() * saturation.liquid().density());
    }

    private double bubblyCoefficient() {
        double number = drop.context().note(SUPERHEAT_NUMBER, drop.superheatNumber());
        return 7.9 * drop.film().conductivity() / drop.capillaryLength() * Math.pow(number, -0.6);
    }
}
