package org.phasebench.condensation.superheat;

import java.util.List;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;

/** Balekjian's two fits for the mass flux across the interface, which several tasks use. */
public enum BalekjianFit {
    ON_SUPERHEAT("balekjian", "Balekjian", "eqs. 32, 37 and 38", "f = min(1, 2.38 / (1.8 (T_g − T_s))^1.16) -- in K") {
        @Override
        double unbounded(Vapour vapour, double surface) {
            return 2.38 / Math.pow(1.8 * vapour.superheat(), 1.16);
        }
    },
    ON_SURFACE(
            "balekjian-coefficient",
            "Balekjian, coefficient form",
            "eqs. 33 and 41",
            "f = min(1, 3.082 / (1.8 (T_g − T_i))^1.21) -- in K") {
        @Override
        double unbounded(Vapour vapour, double surface) {
            return 3.082 / Math.pow(1.8 * (vapour.temperature() - surface), 1.21);
        }
    };

    public static final String DRIVE_EQUATION = "Δp(T) = p sqrt(T / T_g) − p_sat(T)";
    public static final String CAUTION =
            "A cautious estimate. Balekjian holds that superheat cools the condensate surface "
                    + "below saturation, but he never measured that surface, and air in his shell would give the same symptom.";
    /** The constant that his apparent condensation coefficient is divided by. */
    public static final double DIVISOR = 1.52;

    /** The conditions of his tests. */
    public static final List<Limit> RANGE = List.of(
            Limit.oneOf("fluid", "R114", "Water").advising("He extends it to similar fluids."),
            Limit.between("pressure", 63e3, 531e3),
            Limit.between(Vapour.SUPERHEAT, 2, 102));
    /** His one tube, of 19 mm. */
    public static final Limit TUBE = Limit.between("diameter", 0.0185, 0.0195)
            .advising("He tested one size, though his own example takes a tube a third larger.");

    public static final Variable FACTOR = Variable.number("f", "Apparent condensation coefficient");

    private final String id;
    private final String label;
    private final String citation;
    private final String equation;

    BalekjianFit(String id, String label, String citation, String equation) {
        this.id = id;
        this.label = label;
        this.citation = citation;
        this.equation = equation;
    }

    abstract double unbounded(Vapour vapour, double surface);

    public Method.Builder description() {
        return Method.named(id, label)
                .source("Balekjian 1956, " + citation, Provenance.SOURCE)
                .equations(equations())
                .range(RANGE)
                .caution(CAUTION)
                .accuracy(
                        "He states +12 to −20 % for R114 and ±50 % for steam, on the load at a given surface temperature.")
                .note("His f absorbs two slips in his reading of Schrage's theory, and is not a physical coefficient.")
                .note(
                        "He extends the fit to similar fluids at 1 to 5 atm and 111 K of superheat; his own example has 158 K.");
    }

    public String equations() {
        return String.join("\n", "m = (f / 1.52) K(T_i) Δp(T_i)", equation, DRIVE_EQUATION, Vapour.KINETIC_EQUATION);
    }

    public double factor(Vapour vapour, double surface) {
        return Math.min(1, unbounded(vapour, surface));
    }

    /** Negative on a surface that is too warm to condense. */
    public double massFlux(Vapour vapour, double surface) {
        return factor(vapour, surface)
                / DIVISOR
                * Vapour.kineticFactor(vapour.fluid(), surface)
                * vapour.drive(surface);
    }
}
