package com.example.office;

import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.CylinderInputs;
import org.phasebench.filmboiling.model.CylinderOutputs;

/** A new method for a task that Phasebench has. Everything is in SI. */
final class LowerBound {
    private static final double GRAVITY = 9.80665;
    private static final Variable RAYLEIGH = Variable.number("Ra", "Film Rayleigh number");

    private LowerBound() {}

    static Method<CylinderInputs, CylinderOutputs> method() {
        return Method.named("office-lower-bound", "Bromley's lower bound")
                .source("Bromley 1950, for an interface at rest and no radiation", Provenance.IN_HOUSE)
                .equations("""
                        Ra = g ρ_v (ρ_l − ρ_v) r D^3 / (μ_v k_v ΔT)
                        h = 0.512 Ra^(1/4) k_v / D
                        """)
                .range(Limit.between("diameter", 4.8e-3, 12.7e-3), Limit.atMost("subcooling", 2))
                .formula(LowerBound::calculate);
    }

    private static void calculate(CylinderInputs in, CylinderOutputs out, Context context) {
        double superheat = in.getWallSuperheat();
        Saturation pool = context.saturation(in.getFluid(), in.getPressure());
        State film = context.vapour(in.getFluid(), in.getPressure(), pool.temperature() + superheat / 2);
        double buoyancy = GRAVITY * film.density() * (pool.liquid().density() - film.density());
        double rayleigh = buoyancy
                * pool.latentHeat()
                * Math.pow(in.getDiameter(), 3)
                / (film.viscosity() * film.conductivity() * superheat);
        double nusselt = 0.512 * Math.pow(context.note(RAYLEIGH, rayleigh), 0.25);
        out.setHeatTransferCoefficient(nusselt * film.conductivity() / in.getDiameter());
        out.setHeatFlux(out.getHeatTransferCoefficient() * superheat);
    }
}
