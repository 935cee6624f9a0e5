package org.phasebench.physics;

/** Physical constants, in SI. */
public final class Constants {
    public static final double GRAVITY = 9.80665;
    public static final double STEFAN_BOLTZMANN = 5.670374e-8;
    /** In J/(mol K). */
    public static final double GAS_CONSTANT = 8.314462618;

    public static final double ATMOSPHERE = 101_325;
    /** One kgf/cm², the "at" of the older literature. */
    public static final double TECHNICAL_ATMOSPHERE = 98_066.5;
    /** 0 °C. */
    public static final double ICE_POINT = 273.15;

    private Constants() {}
}
