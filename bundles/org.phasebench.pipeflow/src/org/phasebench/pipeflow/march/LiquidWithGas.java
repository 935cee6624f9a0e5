package org.phasebench.pipeflow.march;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.api.State;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.model.FlowInputs;

/** A liquid with a second gas at one temperature. The gas density goes with the pressure; all else is constant. */
public record LiquidWithGas(Fluid fluid, Fluid gas, Phases reference, double massFlux, double quality)
        implements Medium {
    public static final String EQUATIONS =
            "ρ_g(z) = ρ_g(p) p(z)/p -- with a second gas; x and the other properties are constant";

    @Override
    public Local at(double position, double pressure) {
        State expanded = HeldFluid.expanded(reference.gas(), pressure);
        return new Local(new Phases(reference.liquid(), expanded, reference.surfaceTension()), quality);
    }

    @Override
    public double lowestPressure() {
        return 0;
    }

    @Override
    public void describe(FlowInputs section) {
        section.setFluid(new HeldFluid(fluid, reference.liquid(), true));
        section.setGas(new HeldFluid(gas, reference.gas(), false));
        section.setTemperature(reference.liquid().temperature());
    }

    @Override
    public void confirm(Passage passage, Context context) {
        double least = Math.min(passage.inlet().pressure(), passage.outlet().pressure());
        double boiling = States.vapourPressure(fluid, reference.liquid().temperature());
        if (least < boiling) {
            throw new NoResult(
                    "The pressure would fall to {}, below the vapour pressure of {}: the liquid would flash.",
                    Kind.PRESSURE.of(least),
                    Kind.PRESSURE.of(boiling));
        }
    }
}
