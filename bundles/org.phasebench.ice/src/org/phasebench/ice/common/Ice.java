package org.phasebench.ice.common;

import static org.phasebench.physics.Constants.ICE_POINT;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Variable;

/**
 * Ice between its melting point and a coolant, with its properties at the mean of the two.
 *
 * @param undercooling the melting point less the temperature of the coolant
 */
public record Ice(double undercooling, double conductivity, double specificHeat) {
    public static final double DENSITY = 917;
    public static final double HEAT_OF_FUSION = 333_500;
    /** In J/m³. */
    public static final double FUSION_PER_VOLUME = DENSITY * HEAT_OF_FUSION;

    public static final String CONSTANTS =
            "-- Ice has ρ_i = 917 kg/m³ and L_f = 333.5 kJ/kg, and melts at T_0 = 273.15 K.\n";
    public static final String PROPERTIES = """
            ΔT = T_0 − T_c
            T_i = (T_0 + T_c) / 2
            k_i = 2.22 T_0 / T_i -- in W/(m K)
            c_i = 185 + 7.037 T_i -- in J/(kg K)
            N = c_i ΔT / L_f
            """ + CONSTANTS;

    private static final Variable CONDUCTIVITY = new Variable("k_i", "Conductivity of the ice", Kind.CONDUCTIVITY);
    private static final Variable SPECIFIC_HEAT = new Variable("c_i", "Specific heat of the ice", Kind.SPECIFIC_HEAT);

    public static Ice cooledBy(double coolantTemperature, Context context) {
        double mean = (ICE_POINT + coolantTemperature) / 2;
        return new Ice(
                ICE_POINT - coolantTemperature,
                context.note(CONDUCTIVITY, 2.22 * ICE_POINT / mean),
                context.note(SPECIFIC_HEAT, 185 + 7.037 * mean));
    }

    public double stefanNumber() {
        return specificHeat * undercooling / HEAT_OF_FUSION;
    }

    public double diffusivity() {
        return conductivity / (DENSITY * specificHeat);
    }
}
