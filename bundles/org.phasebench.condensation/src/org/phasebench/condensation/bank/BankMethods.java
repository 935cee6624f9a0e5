package org.phasebench.condensation.bank;

import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourth;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.condensation.film.CrossFlow;
import org.phasebench.condensation.film.Film;
import org.phasebench.condensation.model.BankInputs;
import org.phasebench.condensation.model.BankOutputs;

/** Inundation of a column of tubes. Each method gives the top tube, and the duty S(n) of n tubes in units of it. */
final class BankMethods {
    private static final Variable SHEAR_COEFFICIENT =
            new Variable("h_s", "Coefficient under shear alone", Kind.HEAT_TRANSFER_COEFFICIENT);
    private static final DoubleUnaryOperator KERN = n -> Math.pow(n, 5.0 / 6);

    private interface TopTube {
        double coefficient(Film film, BankInputs in, Context context);
    }

    private BankMethods() {}

    static List<Method<BankInputs, BankOutputs>> all() {
        return List.of(kern(), nusselt(), eissenberg(), butterworth());
    }

    private static Method<BankInputs, BankOutputs> kern() {
        return still(
                Method.named("kern", "Kern")
                        .source("Kern 1958", Provenance.CHECKED)
                        .equations("S(n) = n^(5/6)")
                        .note("The usual choice for design."),
                KERN);
    }

    private static Method<BankInputs, BankOutputs> nusselt() {
        return still(
                Method.named("nusselt", "Nusselt")
                        .source("Nusselt 1916 and Yanovsky 1943, as given by Berman 1953", Provenance.CHECKED)
                        .equations("S(n) = n^(3/4)")
                        .caution("A lower bound: it takes the condensate to fall as an unbroken sheet."),
                n -> cube(fourthRoot(n)));
    }

    private static Method<BankInputs, BankOutputs> eissenberg() {
        return still(
                Method.named("eissenberg", "Eissenberg")
                        .source("Eissenberg 1972", Provenance.UNCONFIRMED)
                        .equations("S(n) = 0.60 n + 0.42 n^(3/4) -- from two tubes on; S(1) is 1")
                        .rangeNote("Staggered banks, in which the condensate drains sideways.")
                        .caution("Only for staggered banks, in which the condensate drains sideways."),
                n -> n < 2 ? n : 0.60 * n + 0.42 * cube(fourthRoot(n)));
    }

    private static Method<BankInputs, BankOutputs> butterworth() {
        return method(
                Method.named("butterworth", "Butterworth")
                        .source("Butterworth 1977", Provenance.UNCONFIRMED)
                        .equations("""
                                S(n) = n^(5/6)
                                h_1 = sqrt(h_s^2 / 2 + sqrt(h_s^4 / 4 + h_N^4))
                                h_s = 0.59 sqrt(Re) k / D
                                h_N = 0.728 B^(1/4) k / D
                                """)
                        .note("In still vapour it equals Kern's method."),
                BankMethods::shearedTopTube,
                KERN);
    }

    private static double shearedTopTube(Film film, BankInputs in, Context context) {
        double diameter = in.getDiameter();
        double shear = context.note(
                SHEAR_COEFFICIENT,
                0.59
                        * Math.sqrt(film.shearReynolds(diameter, in.getVapourVelocity()))
                        * film.liquid().conductivity()
                        / diameter);
        if (shear > 0) {
            context.remark(
                    "The vapour slows as it condenses: give its mean velocity, as the inlet value flatters the bank.");
        }
        return Math.sqrt(square(shear) / 2 + Math.sqrt(fourth(shear) / 4 + fourth(film.stillCoefficient(diameter))));
    }

    private static Method<BankInputs, BankOutputs> still(Method.Builder description, DoubleUnaryOperator duty) {
        return method(
                description
                        .equations("h_1 = 0.728 B^(1/4) k / D")
                        .range(CrossFlow.stillVapour("Shear thins the film, so this reads low; compare Butterworth.")),
                (film, in, context) -> film.stillCoefficient(in.getDiameter()),
                duty);
    }

    private static Method<BankInputs, BankOutputs> method(
            Method.Builder description, TopTube topTube, DoubleUnaryOperator duty) {
        return description
                .equations("""
                        h = h_1 S(N) / N
                        h_bottom = h_1 (S(N) − S(N − 1))
                        Γ = π D N h ΔT / r_e
                        """)
                .equations(Film.TUBE_EQUATIONS)
                .equations(Film.EQUATIONS)
                .range(Film.LAMINAR, Limit.atMost("rows", 30))
                .formula((BankInputs in, BankOutputs out, Context context) -> {
                    Film film = Film.of(in, context).existing();
                    CrossFlow.noteGroups(film, in, context);
                    double top = topTube.coefficient(film, in, context);
                    int rows = in.getRows();
                    double column = duty.applyAsDouble(rows);
                    double flow = column * film.flowPerLength(top * film.drop(), in.getDiameter());
                    out.setHeatTransferCoefficient(top * column / rows);
                    out.setHeatFlux(out.getHeatTransferCoefficient() * film.drop());
                    out.setTopTubeCoefficient(top);
                    out.setMeanRatio(column / rows);
                    out.setBottomTubeRatio(column - duty.applyAsDouble(rows - 1));
                    out.setCondensateFlowPerLength(flow);
                    out.setFilmReynolds(film.tubeReynolds(flow));
                });
    }
}
