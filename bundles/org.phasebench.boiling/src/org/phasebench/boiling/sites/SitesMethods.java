package org.phasebench.boiling.sites;

import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.boiling.model.SitesInputs;
import org.phasebench.boiling.model.SitesOutputs;
import org.phasebench.boiling.pool.Pool;
import org.phasebench.physics.Constants;

/** The methods for the density of active sites. */
final class SitesMethods {
    private static final Limit MEASURED_PRESSURES = Limit.between("pressure", 0.1e6, 19.8e6);
    private static final Variable DEPARTURE = new Variable("D_d", "Departure diameter", Kind.SIZE);
    private static final Variable DENSITY_FUNCTION = Variable.number("f", "Density function");
    /** The largest argument of the exponential that leaves a finite number of sites. */
    private static final double RUNAWAY = 690;

    /** @param densityRatio the density difference over the vapour's density */
    private record Wall(SitesInputs in, Pool pool, double cavityRadius, double densityRatio) {}

    private SitesMethods() {}

    static List<Method<SitesInputs, SitesOutputs>> all() {
        return List.of(hibikiIshii(), kocamustafaogullariIshii(), lemmertChawla());
    }

    private static Method<SitesInputs, SitesOutputs> hibikiIshii() {
        return method(
                Method.named("hibiki-ishii", "Hibiki-Ishii")
                        .source("Hibiki and Ishii 2003", Provenance.CHECKED)
                        .equations("""
                                N = 472000 (1 − exp(−θ^2 / 4.170)) (exp(2.5 f / R_c) − 1) -- per m², with R_c in µm
                                f = −0.01064 + 0.48246 y − 0.22712 y^2 + 0.05468 y^3
                                y = log10(Δρ / ρ_v)
                                """)
                        .range(MEASURED_PRESSURES, Limit.atLeast("contactAngle", Math.toRadians(5)))
                        .range(Limit.between("siteDensity", 1e4, 1.5e10))
                        .note(
                                "Some programs wrongly take the natural logarithm for y. The method runs away at high pressure."),
                wall -> {
                    double y = Math.log10(wall.densityRatio());
                    double f = wall.pool()
                            .context()
                            .note(DENSITY_FUNCTION, -0.01064 + 0.48246 * y - 0.22712 * y * y + 0.05468 * cube(y));
                    double exponent = f * 2.5e-6 / wall.cavityRadius();
                    if (f <= 0 || exponent > RUNAWAY) {
                        throw new NoResult("The method's exponential runs away at this pressure and superheat.");
                    }
                    return -4.72e5
                            * Math.expm1(-square(wall.in().getContactAngle() / 0.722) / 8)
                            * Math.expm1(exponent);
                });
    }

    private static Method<SitesInputs, SitesOutputs> kocamustafaogullariIshii() {
        return method(
                Method.named("kocamustafaogullari-ishii", "Kocamustafaogullari-Ishii")
                        .source("Kocamustafaogullari and Ishii 1983", Provenance.CHECKED)
                        .equations("""
                                N = 2.157e-7 x^(−3.2) (1 + 0.0049 x)^4.13 (2 R_c / D_d)^(−4.4) / D_d^2
                                D_d = 0.0012 x^0.9 (0.0208 θ L) -- θ in degrees
                                x = Δρ / ρ_v
                                """)
                        .equations(Pool.LENGTH_EQUATION)
                        .range(Limit.oneOf("fluid", "Water"), MEASURED_PRESSURES),
                wall -> {
                    double x = wall.densityRatio();
                    double fritz = 0.0208
                            * Math.toDegrees(wall.in().getContactAngle())
                            * wall.pool().capillaryLength();
                    double departure = wall.pool().context().note(DEPARTURE, 0.0012 * Math.pow(x, 0.9) * fritz);
                    return 2.157e-7
                            * Math.pow(x, -3.2)
                            * Math.pow(1 + 0.0049 * x, 4.13)
                            * Math.pow(2 * wall.cavityRadius() / departure, -4.4)
                            / square(departure);
                });
    }

    private static Method<SitesInputs, SitesOutputs> lemmertChawla() {
        return method(
                Method.named("lemmert-chawla", "Lemmert-Chawla")
                        .source("Lemmert and Chawla 1977", Provenance.CHECKED)
                        .equations("N = (210 ΔT)^1.805 -- per m², with ΔT in K")
                        .range(Limit.oneOf("fluid", "Water"), Limit.atMost("pressure", 0.2e6))
                        .note(
                                "It is blind to fluid and pressure, so its range is advisory. Some flow codes use 185 for 210."),
                wall -> Math.pow(210 * wall.in().getWallSuperheat(), 1.805));
    }

    private static Method<SitesInputs, SitesOutputs> method(
            Method.Builder description, ToDoubleFunction<Wall> density) {
        return description
                .equations(
                        "R_c = 2 σ (1 + ρ_v / ρ_l) / (p (exp(r ΔT / (R_g T_s (T_s + ΔT))) − 1)) -- R_g is the vapour's gas constant")
                .formula((in, out, context) -> {
                    Pool pool = Pool.of(in, context);
                    double boiling = pool.saturation().temperature();
                    double gasConstant = Constants.GAS_CONSTANT / pool.fluid().molarMass();
                    double excessPressure = in.getPressure()
                            * Math.expm1(pool.latentHeat()
                                    * in.getWallSuperheat()
                                    / (gasConstant * boiling * (boiling + in.getWallSuperheat())));
                    double radius = 2
                            * pool.surfaceTension()
                            * (1 + pool.vapourDensity() / pool.liquid().density())
                            / excessPressure;

                    out.setSiteDensity(density.applyAsDouble(
                            new Wall(in, pool, radius, pool.saturation().densityDifference() / pool.vapourDensity())));
                    if (in.getWallSuperheat() > 0) {
                        out.setCavityRadius(radius);
                        out.setSiteSpacing(1 / Math.sqrt(out.getSiteDensity()));
                    } else {
                        context.remark(
                                "With no superheat no site is active. The spacing and the cavity radius grow without bound, and are left out.");
                    }
                });
    }
}
