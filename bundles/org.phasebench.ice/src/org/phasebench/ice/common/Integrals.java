package org.phasebench.ice.common;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre quadrature on fixed points, so that an integral is a smooth function of its end. */
public final class Integrals {
    private static final GaussIntegrator UNIT_SPAN = new GaussIntegratorFactory().legendre(32, 0, 1);

    private Integrals() {}

    public static double fromZeroTo(double end, UnivariateFunction integrand) {
        return end * UNIT_SPAN.integrate(share -> integrand.value(end * share));
    }
}
