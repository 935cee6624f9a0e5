package org.phasebench.units;

import java.util.Locale;
import org.phasebench.api.Kind;
import tech.units.indriya.format.SimpleUnitFormat;

/** Times the first conversion in a new process, ours or with any argument Indriya's, and then our warm rate. */
final class UnitsBenchmark {
    private static final int ROUND = 5_000;

    private UnitsBenchmark() {}

    public static void main(String[] arguments) {
        long start = System.nanoTime();
        double sum = arguments.length > 0 ? Peer.convert() : Quantities.parse("6.35 kW/m^2", Kind.HEAT_FLUX);
        System.out.printf(Locale.ROOT, "first conversion: %.0f ms%n", (System.nanoTime() - start) / 1e6);
        long best = Long.MAX_VALUE;
        for (int round = 0; round < 1500 && arguments.length == 0; round++) {
            start = System.nanoTime();
            for (int i = 0; i < ROUND; i++) {
                sum += Quantities.parse(i % 2 == 0 ? "6.35 kW/m^2" : "1e5 kcal/(m2*h)", Kind.HEAT_FLUX);
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        if (arguments.length == 0) {
            System.out.printf(Locale.ROOT, "warm: %d ns a quantity (sum %g)%n", best / ROUND, sum);
        }
    }

    /** Apart, so that Indriya is loaded only when it is timed. */
    private static final class Peer {
        static double convert() {
            return toSi(SimpleUnitFormat.getInstance().parse("kW/m^2"));
        }

        private static <Q extends javax.measure.Quantity<Q>> double toSi(javax.measure.Unit<Q> unit) {
            return unit.getConverterTo(unit.getSystemUnit()).convert(6.35);
        }
    }
}
