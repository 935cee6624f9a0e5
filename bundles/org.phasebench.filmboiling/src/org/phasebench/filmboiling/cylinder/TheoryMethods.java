package org.phasebench.filmboiling.cylinder;

import static org.phasebench.physics.Powers.fourthRoot;

import java.util.List;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.filmboiling.model.CylinderInputs;
import org.phasebench.filmboiling.model.CylinderOutputs;
import org.phasebench.filmboiling.pool.Film;
import org.phasebench.filmboiling.pool.LaminarTheory;
import org.phasebench.filmboiling.pool.Sakurai;
import org.phasebench.filmboiling.pool.SiviourFit;

/** The methods for subcooled liquid that rest on boundary-layer theory. */
final class TheoryMethods {
    private TheoryMethods() {}

    static List<Method<CylinderInputs, CylinderOutputs>> all() {
        return List.of(
                fromPlate(LaminarTheory.siviourIntegral()),
                fromPlate(LaminarTheory.frederkingHopenfeld()),
                fromPlate(LaminarTheory.sparrowCess()),
                fromPlate(LaminarTheory.nishikawaIto()),
                sakurai());
    }

    private static Method<CylinderInputs, CylinderOutputs> fromPlate(LaminarTheory theory) {
        return Cylinders.method(
                theory.description()
                        .equations("H = D -- and both q_f and q_L are multiplied by 0.77 for the cylinder")
                        .equations("y = λ_c / D")
                        .equations(Film.WAVELENGTH_EQUATIONS)
                        .range(Cylinders.MIDDLE_SIZES),
                (film, diameter) -> theory.model().fluxes(film, diameter).times(SiviourFit.CYLINDER_OVER_PLATE));
    }

    private static Method<CylinderInputs, CylinderOutputs> sakurai() {
        return Cylinders.method(
                Method.named("sakurai", "Sakurai (simplified)")
                        .source("Sakurai, Shiotsu and Hata 1990, J. Heat Transfer 112, 430-450", Provenance.ADAPTED)
                        .equations(Sakurai.EQUATIONS)
                        .equations("""
                                K = 0.44 d^(−1/4) -- for d below 0.14
                                K = 0.75 / (1 + 0.28 d) -- for d from 0.14 to 1.25
                                K = 2.1 d / (1 + 3 d) -- for d from 1.25 to 6.6
                                K = 0.415 d^(1/4) -- for d from 6.6
                                """)
                        .range(Limit.atMost("pressure", 2e6), Limit.atMost("subcooling", 50))
                        .rangeNote("Water, alcohols, refrigerants and cryogens, from wires to large tubes.")
                        .accuracy("The authors state 10 % for their full form.")
                        .note(
                                "Their radiation factor, and a term that raises Z at low superheat, could not be "
                                        + "confirmed and are left out. K and the factor in Z were not compared with the paper."),
                new Sakurai(TheoryMethods::sakuraiSizeFactor));
    }

    private static double sakuraiSizeFactor(double d) {
        if (d < 0.14) {
            return 0.44 / fourthRoot(d);
        }
        if (d < 1.25) {
            return 0.75 / (1 + 0.28 * d);
        }
        return d < 6.6 ? 2.1 * d / (1 + 3 * d) : 0.415 * fourthRoot(d);
    }
}
