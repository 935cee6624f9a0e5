package org.phasebench.boiling.finned;

import org.phasebench.api.Context;
import org.phasebench.api.Variable;
import org.phasebench.boiling.model.FinnedInputs;

/** The wetted areas of a finned tube, per unit of base area. */
record FinAreas(double fins, double between) {
    static final String EQUATIONS = """
            h_B = h_f E A_f + h_i A_i
            E = tanh(z) / z
            A_i = 1 − t / s
            A_f = (2 (D + H) l + (D + 2 H) t_t) / (D s) -- cross fins
            A_f = (2 l + t_t) / s -- longitudinal fins
            l = sqrt(H^2 + ((t − t_t) / 2)^2)
            """;

    private static final Variable FINS = Variable.number("A_f", "Fin area over base area");
    private static final Variable BETWEEN = Variable.number("A_i", "Area between fins over base area");

    static FinAreas of(FinnedInputs in, Context context) {
        double tip = tipThickness(in);
        double height = in.getFinHeight();
        double diameter = in.getDiameter();
        double flank = Math.hypot(height, (in.getFinThickness() - tip) / 2);
        double perFin = switch (in.getFinOrientation()) {
            case CROSS -> (2 * (diameter + height) * flank + (diameter + 2 * height) * tip) / diameter;
            case LONGITUDINAL -> 2 * flank + tip;
        };
        return new FinAreas(
                context.note(FINS, perFin / in.getFinPitch()),
                context.note(BETWEEN, 1 - in.getFinThickness() / in.getFinPitch()));
    }

    static double tipThickness(FinnedInputs in) {
        return switch (in.getFinProfile()) {
            case RECTANGULAR -> in.getFinThickness();
            case TRAPEZOIDAL -> in.isSetFinTipThickness() ? in.getFinTipThickness() : in.getFinThickness() / 2;
            case TRIANGULAR, PARABOLIC -> 0;
        };
    }

    double total() {
        return fins + between;
    }
}
