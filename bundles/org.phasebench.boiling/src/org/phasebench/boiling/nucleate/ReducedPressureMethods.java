package org.phasebench.boiling.nucleate;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.boiling.model.NucleateInputs;
import org.phasebench.boiling.model.NucleateOutputs;
import org.phasebench.boiling.pool.Pool;

/** The methods of corresponding states, which need no property but the critical pressure and the molar mass. */
final class ReducedPressureMethods {
    private static final double STANDARD_ROUGHNESS = 0.4e-6;
    private static final double REFERENCE_FLUX = 20_000;
    private static final Variable MOLECULAR_WEIGHT = Variable.number("M", "Molar mass in g/mol");
    private static final Variable PRESSURE_FACTOR = Variable.number("F", "Pressure factor");
    private static final Variable REFERENCE =
            new Variable("h_0", "Reference coefficient", Kind.HEAT_TRANSFER_COEFFICIENT);
    private static final Map<String, Integer> REFERENCE_COEFFICIENTS = Map.ofEntries(
            entry("Water", 5600),
            entry("Ammonia", 7000),
            entry("Methanol", 5400),
            entry("Ethanol", 4400),
            entry("Acetone", 3300),
            entry("Benzene", 2900),
            entry("Toluene", 2800),
            entry("Methane", 7000),
            entry("Ethane", 4500),
            entry("n-Propane", 4000),
            entry("n-Butane", 3600),
            entry("n-Pentane", 3400),
            entry("Isopentane", 2500),
            entry("n-Hexane", 3300),
            entry("n-Heptane", 3200),
            entry("R11", 2800),
            entry("R12", 4000),
            entry("R13", 3900),
            entry("R14", 4750),
            entry("R22", 3900),
            entry("R23", 4400),
            entry("R40", 4400),
            entry("R113", 2650),
            entry("R114", 3800),
            entry("R115", 3200),
            entry("R134a", 4500),
            entry("R227EA", 3800),
            entry("RC318", 4200),
            entry("CarbonDioxide", 5100),
            entry("SulfurHexafluoride", 3700),
            entry("Oxygen", 9500),
            entry("Nitrogen", 10000),
            entry("Argon", 8200),
            entry("Neon", 20000),
            entry("Hydrogen", 24000),
            entry("Helium", 2000));

    private ReducedPressureMethods() {}

    static List<Method<NucleateInputs, NucleateOutputs>> all() {
        return List.of(
                cooper(),
                gorenflo(),
                mostinskiForm(
                        Method.named("mostinski", "Mostinski")
                                .source("Mostinski 1963", Provenance.CHECKED)
                                .equations("F = 1.8 p_r^0.17 + 4 p_r^1.2 + 10 p_r^10"),
                        pr -> 1.8 * Math.pow(pr, 0.17) + 4 * Math.pow(pr, 1.2) + 10 * Math.pow(pr, 10)),
                mostinskiForm(
                        Method.named("hedh-taborek", "Taborek (HEDH)")
                                .source("Taborek, Heat Exchanger Design Handbook", Provenance.CHECKED)
                                .equations("F = 2.1 p_r^0.27 + (9 + 1 / (1 − p_r^2)) p_r^2"),
                        pr -> 2.1 * Math.pow(pr, 0.27) + (9 + 1 / (1 - pr * pr)) * pr * pr),
                mostinskiForm(
                        Method.named("bier", "Bier")
                                .source("Bier, in Rohsenow, Hartnett and Cho 1998", Provenance.CHECKED)
                                .equations("F = 0.7 + 2 p_r (4 + 1 / (1 − p_r))"),
                        pr -> 0.7 + 2 * pr * (4 + 1 / (1 - pr))));
    }

    private static Method<NucleateInputs, NucleateOutputs> cooper() {
        return PowerLaw.method(
                Method.named("cooper", "Cooper")
                        .source("Cooper 1984", Provenance.CHECKED)
                        .equations("""
                                h = 55 q^0.67 p_r^(0.12 − 0.2 log10(R_p)) (−log10(p_r))^(−0.55) M^(−0.5) -- in SI, with M in g/mol
                                R_p = R_a / 0.4 -- the old smoothing depth; both in µm
                                """)
                        .range(
                                Limit.between(Pool.REDUCED_PRESSURE, 0.001, 0.9),
                                Limit.between(MOLECULAR_WEIGHT, 2, 200))
                        .note("The factor of 1.7 that is sometimes given for copper tubes is not applied."),
                (in, pool) -> {
                    double pr = pool.reducedPressure();
                    double power = 0.12 - 0.2 * Math.log10(in.getRoughness() / STANDARD_ROUGHNESS);
                    double weight = pool.context().note(MOLECULAR_WEIGHT, pool.molecularWeight());
                    return new PowerLaw(
                            55 * Math.pow(pr, power) * Math.pow(-Math.log10(pr), -0.55) / Math.sqrt(weight), 0.67);
                });
    }

    private static Method<NucleateInputs, NucleateOutputs> gorenflo() {
        return PowerLaw.method(
                Method.named("gorenflo", "Gorenflo")
                        .source("Gorenflo, VDI Heat Atlas 1993", Provenance.CHECKED)
                        .equations("""
                                h = h_0 (R_a / 0.4)^0.133 F (q / 20000)^n -- R_a in µm, q in W/m²
                                n = 0.9 − 0.3 p_r^0.15 -- for water
                                F = 1.73 p_r^0.27 + (6.1 + 0.68 / (1 − p_r)) p_r^2 -- for water
                                n = 0.9 − 0.3 p_r^0.3 -- for other fluids
                                F = 1.2 p_r^0.27 + (2.5 + 1 / (1 − p_r)) p_r -- for other fluids
                                """)
                        .range(Limit.between(Pool.REDUCED_PRESSURE, 0.0005, 0.95)),
                (in, pool) -> {
                    double pr = pool.reducedPressure();
                    double exponent = 0.9 - 0.3 * Math.pow(pr, pool.isWater() ? 0.15 : 0.3);
                    double factor = pool.isWater()
                            ? 1.73 * Math.pow(pr, 0.27) + (6.1 + 0.68 / (1 - pr)) * pr * pr
                            : 1.2 * Math.pow(pr, 0.27) + (2.5 + 1 / (1 - pr)) * pr;
                    double atReferenceFlux = pool.context().note(REFERENCE, referenceCoefficient(in))
                            * Math.pow(in.getRoughness() / STANDARD_ROUGHNESS, 0.133)
                            * pool.context().note(PRESSURE_FACTOR, factor);
                    return new PowerLaw(atReferenceFlux / Math.pow(REFERENCE_FLUX, exponent), exponent);
                });
    }

    private static double referenceCoefficient(NucleateInputs in) {
        if (in.isSetReferenceCoefficient()) {
            return in.getReferenceCoefficient();
        }
        Integer tabulated = REFERENCE_COEFFICIENTS.get(in.getFluid().name());
        if (tabulated == null) {
            throw new NoResult(
                    "Gorenflo's table has no {}; give referenceCoefficient.",
                    in.getFluid().name());
        }
        return tabulated;
    }

    private static Method<NucleateInputs, NucleateOutputs> mostinskiForm(
            Method.Builder description, DoubleUnaryOperator pressureFactor) {
        description.equations("h = 0.00417 p_c^0.69 q^0.7 F -- p_c in kPa, the rest in SI");
        return PowerLaw.method(PowerLaw.advisoryRange(description, 0.001, 0.9), (in, pool) -> {
            double factor = pool.context().note(PRESSURE_FACTOR, pressureFactor.applyAsDouble(pool.reducedPressure()));
            return new PowerLaw(0.00417 * Math.pow(pool.fluid().criticalPressure() / 1000, 0.69) * factor, 0.7);
        });
    }
}
