package org.phasebench.plugins.fluid;

import java.util.List;
import org.phasebench.engine.FluidProperty;

/** The columns of one phase, in the order density, specific heat, viscosity, conductivity. */
enum Phase {
    LIQUID("liquid", FluidProperty.LIQUID_DENSITY),
    VAPOUR("vapour", FluidProperty.VAPOUR_DENSITY);

    private final String word;
    private final List<FluidProperty> properties;

    Phase(String word, FluidProperty density) {
        this.word = word;
        properties = List.of(FluidProperty.values()).subList(density.ordinal(), density.ordinal() + 4);
    }

    List<FluidProperty> properties() {
        return properties;
    }

    @Override
    public String toString() {
        return word;
    }
}
