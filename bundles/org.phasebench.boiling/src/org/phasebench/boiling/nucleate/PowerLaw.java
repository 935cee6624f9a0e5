package org.phasebench.boiling.nucleate;

import java.util.function.BiFunction;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Variable;
import org.phasebench.boiling.model.NucleateInputs;
import org.phasebench.boiling.model.NucleateOutputs;
import org.phasebench.boiling.pool.Pool;

/** A boiling law h = constant × q^exponent, which can be turned round for a given superheat. */
record PowerLaw(double constant, double exponent) {
    static final Limit BELOW_CRISIS = Limit.below("criticalFluxRatio", 1)
            .advising("Nucleate boiling has broken down; see the critical heat flux.");
    static final String ADVISORY = "The limits of reduced pressure are advisory, and not the author's.";

    private static final Variable CONSTANT = Variable.number("C", "Constant of h = C q^n, in SI");
    private static final Variable EXPONENT = Variable.number("n", "Exponent of h = C q^n");

    static Method<NucleateInputs, NucleateOutputs> method(
            Method.Builder description, BiFunction<NucleateInputs, Pool, PowerLaw> law) {
        return description.range(BELOW_CRISIS).formula((in, out, context) -> {
            Pool pool = Pool.of(in, context);
            law.apply(in, pool).solve(in, pool, out);
        });
    }

    static Method.Builder advisoryRange(Method.Builder description, double lowest, double highest) {
        return description
                .range(Limit.between(Pool.REDUCED_PRESSURE, lowest, highest))
                .rangeNote(ADVISORY);
    }

    private void solve(NucleateInputs in, Pool pool, NucleateOutputs out) {
        pool.context().note(CONSTANT, constant);
        pool.context().note(EXPONENT, exponent);
        if (in.isSetWallSuperheat()) {
            report(pool, Math.pow(constant * in.getWallSuperheat(), 1 / (1 - exponent)), in.getWallSuperheat(), out);
        } else {
            report(pool, in.getHeatFlux(), Math.pow(in.getHeatFlux(), 1 - exponent) / constant, out);
        }
    }

    static void report(Pool pool, double flux, double superheat, NucleateOutputs out) {
        // Every law has the flux fall faster than the superheat.
        out.setHeatTransferCoefficient(flux == 0 ? 0 : flux / superheat);
        out.setHeatFlux(flux);
        out.setWallSuperheat(superheat);
        out.setWallTemperature(pool.saturation().temperature() + superheat);
        out.setCriticalFluxRatio(flux / Pool.usualCriticalFlux(pool.saturation()));
    }
}
