package org.phasebench.physics;

/** The common powers, which read better and cost several times less than {@link Math#pow}. */
public final class Powers {
    private Powers() {}

    public static double square(double x) {
        return x * x;
    }

    public static double cube(double x) {
        return x * x * x;
    }

    public static double fourth(double x) {
        return square(x * x);
    }

    public static double fourthRoot(double x) {
        return Math.sqrt(Math.sqrt(x));
    }
}
