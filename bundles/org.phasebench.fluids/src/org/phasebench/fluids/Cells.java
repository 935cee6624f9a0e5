package org.phasebench.fluids;

/** Finds the interval between ascending knots that holds a value, by direct indexing. */
final class Cells {
    private static final int BUCKETS = 2048;

    private final double[] knots;
    private final int last;
    private final double origin;
    private final double bucketsPerUnit;
    private final short[] firstCell = new short[BUCKETS];

    Cells(double[] knots) {
        this.knots = knots;
        last = knots.length - 2;
        origin = knots[0];
        bucketsPerUnit = BUCKETS / (knots[last + 1] - origin);
        int bucket = 0;
        for (short cell = 0; cell <= last; cell++) {
            double end = Math.min((knots[cell + 1] - origin) * bucketsPerUnit, BUCKETS);
            while (bucket < end) {
                firstCell[bucket++] = cell;
            }
        }
    }

    int count() {
        return last + 1;
    }

    double start(int cell) {
        return knots[cell];
    }

    /** A value beyond either end belongs to the cell at that end. */
    int of(double value) {
        int cell = firstCell[Math.max(0, Math.min((int) ((value - origin) * bucketsPerUnit), BUCKETS - 1))];
        // Knots share a bucket only where they crowd towards the critical point.
        while (cell < last && value >= knots[cell + 1]) {
            cell++;
        }
        return cell;
    }
}
