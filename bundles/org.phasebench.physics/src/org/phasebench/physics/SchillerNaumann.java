package org.phasebench.physics;

/** The drag of a rigid sphere, after Schiller and Naumann 1933. */
public final class SchillerNaumann {
    private SchillerNaumann() {}

    /** The drag over that of Stokes's law, below Newton's regime. */
    public static double factor(double reynolds) {
        return 1 + 0.15 * Math.pow(reynolds, 0.687);
    }

    /** The drag coefficient times the Reynolds number, Newton's regime included. It stays finite at rest. */
    public static double dragTimesReynolds(double reynolds) {
        return Math.max(24 * factor(reynolds), 0.44 * reynolds);
    }
}
