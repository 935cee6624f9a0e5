package org.phasebench.jet.heating;

import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.square;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.special.BesselJ;
import org.hipparchus.special.Erf;

/** Conduction into a cylinder whose surface is held at saturation, as a function of the Fourier number on its radius. */
public final class Cylinder {
    private static final int MEAN_TERMS = 20;
    private static final int LOCAL_TERMS = 160;
    private static final double NEGLIGIBLE_EXPONENT = 25;
    private static final double[] ZEROS = IntStream.rangeClosed(1, LOCAL_TERMS)
            .mapToDouble(Cylinder::zeroOfJ0)
            .toArray();
    private static final double[] WEIGHTS =
            Arrays.stream(ZEROS).map(b -> 2 / (b * BesselJ.value(1, b))).toArray();

    private Cylinder() {}

    /** The logarithm of the inlet underheating over the mean one. It stays finite where the latter underflows. */
    public static double transferUnits(double fourier) {
        if (fourier < 0.01) {
            double root = Math.sqrt(fourier / Math.PI);
            return -Math.log1p(-4 * root + fourier + fourier * root / 3);
        }
        double first = square(ZEROS[0]);
        double sum = 0;
        for (int n = 0; n < MEAN_TERMS; n++) {
            double exponent = (square(ZEROS[n]) - first) * fourier;
            if (exponent > NEGLIGIBLE_EXPONENT) {
                break;
            }
            sum += 4 / square(ZEROS[n]) * Math.exp(-exponent);
        }
        return first * fourier - Math.log(sum);
    }

    /** The relative underheating at a radius from 0, the axis, to 1, the surface. */
    public static double local(double fourier, double radius) {
        if (radius >= 1) {
            return 0;
        }
        if (fourier < 1e-4) {
            return radius < 0.5
                    ? 1
                    : Math.max(0, 1 - Erf.erfc((1 - radius) / (2 * Math.sqrt(fourier))) / Math.sqrt(radius));
        }
        double sum = 0;
        for (int n = 0; n < LOCAL_TERMS; n++) {
            double exponent = square(ZEROS[n]) * fourier;
            if (n > 0 && exponent >= NEGLIGIBLE_EXPONENT) {
                break;
            }
            sum += WEIGHTS[n] * BesselJ.value(0, ZEROS[n] * radius) * Math.exp(-exponent);
        }
        return Math.clamp(sum, 0, 1);
    }

    /** McMahon's expansion, which is too coarse for the first two. */
    private static double zeroOfJ0(int n) {
        if (n <= 2) {
            return n == 1 ? 2.404826 : 5.520078;
        }
        double c = (n - 0.25) * Math.PI;
        return c + 1 / (8 * c) - 31 / (384 * cube(c));
    }
}
