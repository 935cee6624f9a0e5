package org.phasebench.boiling.crisis;

import java.util.List;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Variable;
import org.phasebench.boiling.pool.Pool;

/** How a method for the first crisis allows for a cold pool. */
enum Subcooling {
    IGNORED(
            0,
            0,
            "S = 1",
            List.of(Limit.atMost("subcooling", 0).advising("It ignores subcooling, and so errs on the safe side."))),
    KUTATELADZE(
            0.065,
            0.8,
            "S = 1 + 0.065 (ρ_l / ρ_v)^0.8 c θ / r",
            List.of(
                    Limit.between(Groups.DENSITY_RATIO, 44, 1650).when(Groups.SUBCOOLED),
                    Limit.atMost("subcooling", 120),
                    Limit.atMost(Groups.JAKOB, 0.67))),
    IVEY_MORRIS(
            0.1,
            0.75,
            "S = 1 + 0.1 (ρ_l / ρ_v)^0.75 c θ / r",
            List.of(Limit.atMost("pressure", 3.4e6).when(Groups.SUBCOOLED)));

    private final double constant;
    private final double power;
    private final String equation;
    private final List<Limit> range;

    Subcooling(double constant, double power, String equation, List<Limit> range) {
        this.constant = constant;
        this.power = power;
        this.equation = equation;
        this.range = range;
    }

    Method.Builder describe(Method.Builder method) {
        return method.equations(equation).range(range);
    }

    double factor(Pool pool, double subcooling) {
        double ratio = pool.context().note(Groups.DENSITY_RATIO, pool.liquid().density() / pool.vapourDensity());
        double jakob = pool.context().note(Groups.JAKOB, pool.liquid().specificHeat() * subcooling / pool.latentHeat());
        return 1 + constant * Math.pow(ratio, power) * jakob;
    }

    private static final class Groups {
        static final Variable DENSITY_RATIO = Variable.number("ρ_l/ρ_v", "Density ratio");
        static final Variable JAKOB = Variable.number("Ja", "Subcooling Jakob number");
        static final Limit SUBCOOLED = Limit.above("subcooling", 0);
    }
}
