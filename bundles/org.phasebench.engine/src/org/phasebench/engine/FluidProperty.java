package org.phasebench.engine;

import java.util.Locale;
import org.phasebench.api.Kind;

/** The properties that a fluid's table gives, and that a case may override. */
public enum FluidProperty {
    LATENT_HEAT("latentHeat", Kind.SPECIFIC_ENERGY),
    SURFACE_TENSION("surfaceTension", Kind.SURFACE_TENSION),
    LIQUID_DENSITY("liquidDensity", Kind.DENSITY),
    LIQUID_SPECIFIC_HEAT("liquidSpecificHeat", Kind.SPECIFIC_HEAT),
    LIQUID_VISCOSITY("liquidViscosity", Kind.VISCOSITY),
    LIQUID_CONDUCTIVITY("liquidConductivity", Kind.CONDUCTIVITY),
    VAPOUR_DENSITY("vapourDensity", Kind.DENSITY),
    VAPOUR_SPECIFIC_HEAT("vapourSpecificHeat", Kind.SPECIFIC_HEAT),
    VAPOUR_VISCOSITY("vapourViscosity", Kind.VISCOSITY),
    VAPOUR_CONDUCTIVITY("vapourConductivity", Kind.CONDUCTIVITY);

    private final String id;
    private final Kind kind;

    FluidProperty(String id, Kind kind) {
        this.id = id;
        this.kind = kind;
    }

    public String id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    /** In lower case, such as "surface tension". */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
