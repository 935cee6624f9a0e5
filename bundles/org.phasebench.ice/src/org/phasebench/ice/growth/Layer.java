package org.phasebench.ice.growth;

import static org.phasebench.physics.Constants.ICE_POINT;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.ice.common.Ice;
import org.phasebench.ice.model.LayerInputs;
import org.phasebench.ice.model.SurfaceShape;
import org.phasebench.physics.Roots;

/**
 * Ice on a cooled surface, through which heat is conducted steadily.
 *
 * @param curvature one over the radius of the bare tube; 0 for a plane
 * @param resistance from the coolant to the bare surface
 * @param waterFlux what the water brings to each unit of the surface of the ice
 */
record Layer(Ice ice, double curvature, double resistance, double waterFlux) {
    /** Water that is this near 0 °C is there but for the rounding of a change of units. */
    private static final double ROUNDING = 1e-9;
    /** Below this ratio of thickness to radius, the closed form for a tube loses its digits. */
    private static final double THIN = 1e-4;

    static Layer of(LayerInputs in, Context context) {
        double warmth = in.getLiquidTemperature() - ICE_POINT;
        return new Layer(
                Ice.cooledBy(in.getCoolantTemperature(), context),
                in.getShape() == SurfaceShape.TUBE ? 2 / in.getDiameter() : 0,
                1 / in.getCoolantCoefficient(),
                warmth < ROUNDING ? 0 : in.getLiquidCoefficient() * warmth);
    }

    /** With the surface at the temperature of the coolant, and the water at 0 °C. */
    Layer ideal() {
        return new Layer(ice, curvature, 0, 0);
    }

    /** Into the coolant, per unit of bare surface. */
    double heatFlux(double thickness) {
        double path = curvature == 0 ? thickness : Math.log1p(thickness * curvature) / curvature;
        return ice.undercooling() / (resistance + path / ice.conductivity());
    }

    /** What is left to freeze water, per unit of the surface of the ice. */
    double netFlux(double thickness) {
        return heatFlux(thickness) / (1 + thickness * curvature) - waterFlux;
    }

    /** Per unit of bare surface. */
    double volume(double thickness) {
        return thickness * (1 + thickness * curvature / 2);
    }

    /** Where growth stops: 0 where no ice forms, and otherwise infinite in water at 0 °C. */
    double limit() {
        if (ice.undercooling() == 0) {
            return 0;
        }
        if (waterFlux == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double onPlane = ice.conductivity() * (ice.undercooling() / waterFlux - resistance);
        if (onPlane <= 0 || netFlux(0) <= 0) {
            return 0;
        }
        return curvature == 0 ? onPlane : Roots.between("the limiting thickness", this::netFlux, 0, 2 * onPlane);
    }

    /** The time to build this thickness if the water brings no heat. */
    double unopposedTime(double thickness) {
        double y = thickness * curvature;
        double widening = y < THIN ? 1 + y / 3 : (square(1 + y) * Math.log1p(y) - y * (1 + y / 2)) / square(y);
        return Ice.FUSION_PER_VOLUME
                / ice.undercooling()
                * (resistance * volume(thickness) + widening * square(thickness) / (2 * ice.conductivity()));
    }

    /** Stefan's thickness on a plane, which no layer exceeds. */
    double mostThickness(double time) {
        return Math.sqrt(2 * ice.conductivity() * ice.undercooling() * time / Ice.FUSION_PER_VOLUME);
    }
}
