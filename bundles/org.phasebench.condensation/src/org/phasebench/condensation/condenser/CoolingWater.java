package org.phasebench.condensation.condenser;

import static org.phasebench.physics.Powers.square;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Fluid;
import org.phasebench.api.State;
import org.phasebench.condensation.model.CondenserInputs;
import org.phasebench.physics.Roots;

/**
 * The cooling water of a condenser, warmed by its duty.
 *
 * @param mean saturated liquid at the mean of the inlet and outlet temperatures
 */
record CoolingWater(double flow, double rise, State mean) {
    static final String EQUATIONS = """
            Q = W_s x r -- r at the saturation temperature T_s
            T_2 = T_1 + Q / (W_c c_c)
            d = D − 2 s
            w = 4 W_c z / (ρ_c N π d^2)
            A = π D L N
            Q = U A ΔT_m
            ΔT_m = (T_2 − T_1) / ln((T_s − T_1) / (T_s − T_2))
            -- The cooling water, subscript c, has the properties of saturated liquid at (T_1 + T_2)/2
            """;

    /**
     * @param span the saturation temperature less the inlet temperature, at which the rise stops if the duty is too
     *     great for the flow
     */
    static CoolingWater warmed(Fluid water, CondenserInputs in, double duty, double span) {
        DoubleFunction<State> mean = rise -> water.saturationAtTemperature(in.getWaterInletTemperature() + rise / 2)
                .liquid();
        DoubleUnaryOperator surplus =
                rise -> in.getWaterFlow() * mean.apply(rise).specificHeat() * rise - duty;
        double atSpan = surplus.applyAsDouble(span);
        double rise =
                atSpan > 0 ? Roots.between("the water outlet temperature", surplus, 0, -duty, span, atSpan) : span;
        return new CoolingWater(in.getWaterFlow(), rise, mean.apply(rise));
    }

    double capacityRate() {
        return flow * mean.specificHeat();
    }

    double velocity(double bore, double tubesPerPass) {
        return flow / (mean.density() * tubesPerPass * Math.PI * square(bore) / 4);
    }
}
