package org.phasebench.ice.freezing;

import static org.phasebench.physics.Constants.ICE_POINT;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.ice.common.Ice;
import org.phasebench.ice.model.FreezingInputs;
import org.phasebench.ice.model.FreezingOutputs;
import org.phasebench.ice.model.MouldShape;

/** The methods for freezing inside a mould. */
final class FreezingMethods {
    /** The time in units of ρ_i L_f R/(h ΔT). */
    private interface ReducedTime {
        double of(MouldShape shape, double x, double biot, double stefan);
    }

    private static final Variable REDUCED_TIME = Variable.number("M", "Reduced time");

    private FreezingMethods() {}

    static List<Method<FreezingInputs, FreezingOutputs>> all() {
        return List.of(tkachevDanilova(), gukhmanVeinik(), plank());
    }

    private static Method<FreezingInputs, FreezingOutputs> tkachevDanilova() {
        return method(
                Method.named("tkachev-danilova", "Tkachev-Danilova")
                        .source("Tkachev and Danilova 1953, eqs. 8 to 13", Provenance.SOURCE)
                        .equations("M = (x / 2)^0.8 -- cylinder only")
                        .range(
                                Limit.atLeast("biotNumber", 0.16),
                                Limit.atMost("biotNumber", 1.1)
                                        .advising(
                                                "It leaves out the resistance of the ice, so its time is far too short here. Do not use it with brine."),
                                Limit.between("stefanNumber", 0.06, 0.2),
                                Limit.between("diameter", 0.014, 0.094),
                                Limit.between("coolantTemperature", ICE_POINT - 30, ICE_POINT - 10),
                                Limit.atLeast("relativeThickness", 0.1)
                                        .advising("The measurements scatter widely at the start."))
                        .rangeNote("Cans in air, 2 and 4 diameters tall.")
                        .accuracy(
                                "The authors state a mean deviation of 10% on their own runs and three of London and Seban's. Against a numerical solution for a long cylinder frozen through, the time is 2% long at Bi = 0.16, 14% short at 0.5, 32% at 1.1 and 70% at 5. Their cans were short, and their coefficients calculated, not measured.")
                        .note(
                                "Eqs. 7 and 8 and table 1 base the Biot number on the diameter, and the later equations on the radius, as here."),
                (shape, x, biot, stefan) -> {
                    requireCylinder(shape);
                    return Math.pow(x / 2, 0.8);
                });
    }

    private static Method<FreezingInputs, FreezingOutputs> gukhmanVeinik() {
        return method(
                Method.named("gukhman-veinik", "Gukhman-Veinik")
                        .source(
                                "Gukhman and Veinik 1951, as eqs. 14 to 16 of Tkachev and Danilova 1953",
                                Provenance.SOURCE)
                        .equations("""
                        M = x (1 − x/2) -- cylinder only; below Bi = 0.1
                        M = x (1 + (Bi (1 + N) − 1) x / 2 − Bi (1 + N/2) x^2 / 3) -- below Bi = 1
                        M = c_1 x + c_2 x^2 + c_3 x^3 + c_4 ln(1 + Bi x) -- from there on
                        c_1 = 1 + N/2 + N / (6 Bi)
                        c_2 = (Bi (1 + N/2) − (1 + N/6)) / 2
                        c_3 = −Bi (1 + N/3) / 3
                        c_4 = −(N / (2 Bi)) (1 + 1 / (3 Bi))
                        """)
                        .range(Limit.below("biotNumber", 50))
                        .accuracy(
                                "Against a numerical solution for a cylinder frozen through, the time is 5% short at Bi = 0.16, 14% at 1.1, 24% at 5 and 30% at 20, because the shell of ice is given the resistance of a flat layer.")
                        .note(
                                "The time jumps by a few per cent where the branches meet. The coefficients of the printed example, eq. 17, do not follow from eq. 14 and are not used."),
                (shape, x, biot, stefan) -> {
                    requireCylinder(shape);
                    if (biot < 0.1) {
                        return x * (1 - x / 2);
                    }
                    if (biot < 1) {
                        return x * (1 + (biot * (1 + stefan) - 1) / 2 * x - biot * (1 + stefan / 2) / 3 * square(x));
                    }
                    double c1 = 1 + stefan / 2 + stefan / (6 * biot);
                    double c2 = (biot * (1 + stefan / 2) - (1 + stefan / 6)) / 2;
                    double c3 = -biot * (1 + stefan / 3) / 3;
                    double c4 = -stefan / (2 * biot) * (1 + 1 / (3 * biot));
                    return c1 * x + c2 * square(x) + c3 * cube(x) + c4 * Math.log1p(biot * x);
                });
    }

    private static Method<FreezingInputs, FreezingOutputs> plank() {
        return method(
                Method.named("plank", "Plank")
                        .source("Plank 1913 and 1941; London and Seban 1943", Provenance.CHECKED)
                        .equations("""
                        M = x + Bi x^2 / 2 -- slab
                        M = (1 − s^2) / 2 + Bi ((1 − s^2) / 4 + s^2 ln(s) / 2) -- cylinder
                        M = (1 − s^3) / 3 + Bi ((1 − s^2) / 2 − (1 − s^3) / 3) -- sphere
                        s = 1 − x
                        """)
                        .range(Limit.atMost("stefanNumber", 0.2)
                                .advising("It leaves out the sensible heat of the ice, so the time is too short."))
                        .accuracy(
                                "Against a numerical solution for a cylinder frozen through, at N = 0.15, the time is 4% short at Bi = 0.16, 8% at 1.1 and 10% at 5 and 20."),
                (shape, x, biot, stefan) -> {
                    double frozen = frozenFraction(shape, x);
                    double throughIce = switch (shape) {
                        case SLAB -> square(x) / 2;
                        case CYLINDER -> frozen / 4 + (x < 1 ? square(1 - x) * Math.log1p(-x) / 2 : 0);
                        case SPHERE -> square(x) / 2 - cube(x) / 3;
                    };
                    return frozen / dimensions(shape) + biot * throughIce;
                });
    }

    private static Method<FreezingInputs, FreezingOutputs> method(Method.Builder description, ReducedTime reducedTime) {
        return description.equations("""
                        τ = M ρ_i L_f R / (h_c ΔT) -- R is half the diameter
                        Bi = h_c R / k_i
                        f = 1 − (1 − x)^n -- n is 1, 2 and 3 for a slab, a cylinder and a sphere
                        q = ρ_i L_f R f / (n τ)
                        """ + Ice.PROPERTIES).formula((in, out, context) -> {
            Ice ice = Ice.cooledBy(in.getCoolantTemperature(), context);
            double radius = in.getDiameter() / 2;
            // An input may pass its limit by the rounding of a change of units.
            double x = Math.min(in.getRelativeThickness(), 1);
            out.setBiotNumber(in.getCoolantCoefficient() * radius / ice.conductivity());
            out.setStefanNumber(ice.stefanNumber());
            double reduced = context.note(
                    REDUCED_TIME, reducedTime.of(in.getShape(), x, out.getBiotNumber(), out.getStefanNumber()));
            double bareFlux = in.getCoolantCoefficient() * ice.undercooling();
            out.setFreezingTime(reduced * Ice.FUSION_PER_VOLUME * radius / bareFlux);
            out.setThickness(x * radius);
            out.setFrozenFraction(frozenFraction(in.getShape(), x));
            out.setHeatFlux(bareFlux * out.getFrozenFraction() / (dimensions(in.getShape()) * reduced));
        });
    }

    private static int dimensions(MouldShape shape) {
        return switch (shape) {
            case SLAB -> 1;
            case CYLINDER -> 2;
            case SPHERE -> 3;
        };
    }

    /** 1 − (1 − x)^n, in a form that keeps its digits for a thin shell. */
    private static double frozenFraction(MouldShape shape, double x) {
        return -Math.expm1(dimensions(shape) * Math.log1p(-x));
    }

    private static void requireCylinder(MouldShape shape) {
        if (shape != MouldShape.CYLINDER) {
            throw new NoResult(
                    "It is not applicable to a {}: it covers only the cylinder. See Plank.", shape.getLiteral());
        }
    }
}
