package org.phasebench.physics;

import static org.phasebench.physics.Powers.square;

/** The Darcy friction factor of a round tube, which is four times Fanning's. */
public final class Darcy {
    /** The Reynolds number from which turbulence in a pipe sustains itself (Avila et al. 2011). */
    public static final double TRANSITION = 2040;

    private static final double LN_10 = Math.log(10);
    private static final double LN_2 = Math.log(2);
    private static final double REYNOLDS_SCALE = LN_10 / (2 * 2.51);
    private static final long MANTISSA = (1L << 52) - 1;
    private static final long ONE = Double.doubleToRawLongBits(1);

    private Darcy() {}

    /** 64/Re below {@link #TRANSITION}, and Colebrook's from there on. The roughness is over the bore. */
    public static double factor(double reynolds, double relativeRoughness) {
        return reynolds < TRANSITION ? 64 / reynolds : colebrook(reynolds, relativeRoughness);
    }

    /**
     * Solves 1/√f = −2 log10(e/(3.7 D) + 2.51/(Re √f)) to round-off, with the variables and the fourth-order step of
     * Clamond (2009). A march needs this at every node, so rough logarithms find the start and only one is exact.
     */
    public static double colebrook(double reynolds, double relativeRoughness) {
        double scale = REYNOLDS_SCALE * reynolds;
        double rough = scale * relativeRoughness * (1 / 3.7);
        double logScale = roughLog(scale);
        double guess = logScale - roughLog(rough + logScale - 2);
        double start = guess - (guess + roughLog(rough + guess) - logScale) * (rough + guess) / (1 + rough + guess);
        double sum = rough + start;
        double error = (start + Math.log(sum / scale)) / (1 + sum);
        double root = start - (1 + sum + error / 2) * error * sum / (1 + sum + error * (1 + error * (1.0 / 3)));
        return square(LN_10 / 2 / root);
    }

    /** The natural logarithm to within 0.0005, from the exponent and a cubic in the mantissa. */
    private static double roughLog(double x) {
        long bits = Double.doubleToRawLongBits(x);
        double m = Double.longBitsToDouble(bits & MANTISSA | ONE) - 1;
        return Math.getExponent(x) * LN_2 + 0.00044 + m * (0.98349 + m * (-0.40004 + m * 0.10969));
    }

    /** The frictional pressure gradient of one phase that fills the bore; 0 at rest. */
    public static double gradient(
            double massFlux, double density, double viscosity, double diameter, double roughness) {
        double reynolds = massFlux * diameter / viscosity;
        return reynolds < TRANSITION
                ? 32 * viscosity * massFlux / (density * diameter * diameter)
                : colebrook(reynolds, roughness / diameter) * massFlux * massFlux / (2 * density * diameter);
    }
}
