package org.phasebench.ice.growth;

import static org.phasebench.physics.Constants.ICE_POINT;
import static org.phasebench.physics.Powers.square;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Erf;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.ice.common.Ice;
import org.phasebench.ice.common.Water;
import org.phasebench.ice.model.LayerInputs;
import org.phasebench.ice.model.SurfaceShape;
import org.phasebench.physics.Roots;

/**
 * The exact growth of a plane layer into deep, motionless water.
 *
 * @param constant the thickness over twice the root of diffusivity times time
 */
record NeumannGrowth(Ice ice, double constant) implements Growth {
    private static final Variable CONSTANT = Variable.number("b", "Growth constant");
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    static GrowthLaw neumann() {
        return new GrowthLaw(
                Method.named("neumann", "Neumann")
                        .source("Neumann's solution, as in section 11.2 of Carslaw and Jaeger 1959", Provenance.CHECKED)
                        .equations("""
                        e = 2 b sqrt(a_i τ) -- plane only
                        exp(−b^2) / erf(b) − (k_w / k_i) v ((T_l − T_0) / ΔT) exp(−v^2 b^2) / erfc(v b) = b sqrt(π) / N -- solved for b
                        v = sqrt(a_i / a_w) -- with water at the mean of T_0 and T_l
                        a_i = k_i / (ρ_i c_i)
                        q = k_i ΔT / (erf(b) sqrt(π a_i τ))
                        """ + Ice.PROPERTIES)
                        .range(
                                GrowthLaw.COLD_SURFACE,
                                Limit.atMost("liquidTemperature", ICE_POINT + 4)
                                        .advising("Warmer water does not stay still under ice."))
                        .rangeNote("Deep water without convection, which in practice means under a sheet of ice.")
                        .accuracy(
                                "Exact, but for the change of density on freezing. The thickness is 0.99 times Stefan's with the coolant at −10 °C and 0.97 at −30 °C; with water at 4 °C, the first becomes 0.94."),
                NeumannGrowth::of);
    }

    private static Growth of(LayerInputs in, Layer layer, Context context) {
        if (in.getShape() != SurfaceShape.PLANE) {
            throw new NoResult("It is not applicable to a tube: it covers only the plane.");
        }
        Ice ice = layer.ice();
        if (ice.undercooling() == 0) {
            return new NeumannGrowth(ice, 0);
        }
        double warmth = in.getLiquidTemperature() - ICE_POINT;
        State water = Water.at(ICE_POINT + warmth / 2, context);
        double v = Math.sqrt(ice.diffusivity() / water.thermalDiffusivity());
        double fromWater = water.conductivity() / ice.conductivity() * v * warmth / ice.undercooling();
        // The balance is multiplied by erf(b), which makes it finite at b = 0.
        DoubleUnaryOperator balance = b -> Math.exp(-square(b))
                - Erf.erf(b)
                        * (fromWater * Math.exp(-square(v * b)) / Erf.erfc(v * b) + b * ROOT_PI / ice.stefanNumber());
        // Stefan's constant is the root of N/2, and this one is less.
        return new NeumannGrowth(
                ice,
                context.note(
                        CONSTANT, Roots.between("the growth constant", balance, 0, Math.sqrt(ice.stefanNumber()))));
    }

    @Override
    public double time(double thickness) {
        return square(thickness / (2 * constant)) / ice.diffusivity();
    }

    @Override
    public double thickness(double time) {
        return 2 * constant * Math.sqrt(ice.diffusivity() * time);
    }

    @Override
    public double heatFlux(double thickness) {
        return 2 * constant * ice.conductivity() * ice.undercooling() / (Erf.erf(constant) * ROOT_PI * thickness);
    }

    @Override
    public double limit() {
        return constant == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
}
