package org.phasebench.spray.common;

import org.hipparchus.special.Gamma;
import org.phasebench.spray.model.SizeOutputs;

/**
 * The Rosin-Rammler law of drop sizes, which also converts one mean diameter into another.
 *
 * @param scale the diameter X, above which lies 1/e of the mass
 */
public record RosinRammler(double scale, double exponent) {
    public static final String FROM_SAUTER = """
            X = D_32 Γ(1 − 1/m) -- Rosin-Rammler; Γ is the gamma function
            D_43 = X Γ(1 + 1/m)
            D_50 = X (ln 2)^(1/m)
            """;
    public static final String FROM_MASS_MEAN = """
            X = D_43 / Γ(1 + 1/m) -- Rosin-Rammler; Γ is the gamma function
            D_32 = X / Γ(1 − 1/m)
            D_50 = X (ln 2)^(1/m)
            """;
    public static final String MEANS_NOTE =
            "The Soviet formulas give the mass mean diameter and the Western ones the Sauter mean. The first is 21% larger at a spread exponent of 3 and 57% at 2, so the exponent matters when they are compared.";

    public static RosinRammler ofSauter(double diameter, double exponent) {
        return new RosinRammler(diameter * Gamma.gamma(1 - 1 / exponent), exponent);
    }

    public static RosinRammler ofMassMean(double diameter, double exponent) {
        return new RosinRammler(diameter / Gamma.gamma(1 + 1 / exponent), exponent);
    }

    public double massAbove(double diameter) {
        return Math.exp(-Math.pow(diameter / scale, exponent));
    }

    /** The diameter below which this share of the mass lies. */
    public double quantile(double share) {
        return scale * Math.pow(-Math.log(1 - share), 1 / exponent);
    }

    public void report(SizeOutputs out) {
        out.setSauterDiameter(scale / Gamma.gamma(1 - 1 / exponent));
        out.setMassMeanDiameter(scale * Gamma.gamma(1 + 1 / exponent));
        out.setMassMedianDiameter(quantile(0.5));
    }
}
