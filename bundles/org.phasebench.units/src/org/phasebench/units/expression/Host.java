package org.phasebench.units.expression;

/** Calculates the functions that a {@link Scope} declares. Whatever it throws reaches the caller unchanged. */
@FunctionalInterface
public interface Host {
    /** All in SI. An argument that the function does not take is NaN. */
    double call(int function, double first, double second);
}
