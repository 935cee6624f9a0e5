package org.phasebench.ice.melting;

import static org.phasebench.physics.Constants.ICE_POINT;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.ice.common.Water;
import org.phasebench.ice.model.ForcedInputs;
import org.phasebench.ice.model.ForcedOutputs;
import org.phasebench.ice.model.ForcedShape;

/** The methods for melting in a stream. */
final class ForcedMethods {
    private static final Variable REYNOLDS = Variable.number("Re_l", "Reynolds number on the length l");
    private static final Variable PRANDTL = Variable.number("Pr", "Prandtl number");
    private static final Variable WALL_FACTOR = Variable.number("M", "Factor for the cold surface");
    private static final Limit SPHERE = Limit.oneOf("shape", "sphere");
    private static final String GROUPS = """
            Re_l = w l / ν -- with water at T_l; the index s is for water at the melting point
            h = Nu k / l
            """ + Melting.BALANCE + Melting.TIME;

    private ForcedMethods() {}

    static Method<ForcedInputs, ForcedOutputs> gnielinski() {
        return Method.named("gnielinski", "Gnielinski")
                .source("Gnielinski 1975, as in the VDI Heat Atlas", Provenance.CHECKED)
                .equations("""
                        Nu = (Nu_0 + sqrt(Nu_lam^2 + Nu_turb^2)) M
                        Nu_lam = 0.664 Re_l^(1/2) Pr^(1/3)
                        Nu_turb = 0.037 Re_l^0.8 Pr / (1 + 2.443 Re_l^(−0.1) (Pr^(2/3) − 1))
                        M = (Pr / Pr_s)^0.25
                        -- For a sphere, a cylinder and a plate, l is D, πD/2 and L, and Nu_0 is 2, 0.3 and 0.
                        """ + GROUPS)
                .range(
                        Limit.between(REYNOLDS, 1, 1e6).when(SPHERE),
                        Limit.between(REYNOLDS, 10, 1e7).when(Limit.oneOf("shape", "cylinder", "plate")))
                .accuracy(
                        "At 2 to 25 °C, 0.1 to 1 m/s and the default sizes, its coefficient is 1.02 to 1.46 times Whitaker's for the sphere, 0.86 to 1.33 for the cylinder and 1.5 to 2.7 for the plate.")
                .formula((in, out, context) -> {
                    State water = Water.at(in.getLiquidTemperature(), context);
                    double prandtl = context.note(PRANDTL, water.prandtlNumber());
                    double wall = context.note(
                            WALL_FACTOR,
                            fourthRoot(prandtl / Water.at(ICE_POINT, context).prandtlNumber()));
                    double cubeRoot = Math.cbrt(prandtl);
                    double atRest = switch (in.getShape()) {
                        case SPHERE -> 2;
                        case CYLINDER -> 0.3;
                        case PLATE -> 0;
                    };
                    DoubleUnaryOperator nusselt = re -> {
                        double tenthRoot = Math.pow(re, 0.1);
                        double laminar = 0.664 * Math.sqrt(re) * cubeRoot;
                        double turbulent = re == 0
                                ? 0
                                : 0.037
                                        * re
                                        / square(tenthRoot)
                                        * prandtl
                                        / (1 + 2.443 / tenthRoot * (square(cubeRoot) - 1));
                        return (atRest + Math.sqrt(square(laminar) + square(turbulent))) * wall;
                    };
                    melt(in, water, in.getShape() == ForcedShape.CYLINDER ? Math.PI / 2 : 1, nusselt, out, context);
                });
    }

    static Method<ForcedInputs, ForcedOutputs> whitaker() {
        return Method.named("whitaker", "Whitaker")
                .source("Whitaker 1972", Provenance.ADAPTED)
                .equations("""
                        Nu = 2 + (0.4 Re_l^(1/2) + 0.06 Re_l^(2/3)) Pr^0.4 M -- sphere
                        Nu = (0.4 Re_l^(1/2) + 0.06 Re_l^(2/3)) Pr^0.4 M -- cylinder
                        Nu = max(0.664 Re_l^(1/2) Pr^(1/3), 0.036 Pr^0.43 (Re_l^0.8 − 9200)) M -- plate
                        M = (μ / μ_s)^0.25
                        -- l is D, or L for a plate.
                        """ + GROUPS)
                .range(
                        Limit.between(REYNOLDS, 3.5, 7.6e4).when(SPHERE),
                        Limit.between(REYNOLDS, 1, 1e5).when(Limit.oneOf("shape", "cylinder")),
                        Limit.below(REYNOLDS, 5.5e6).when(Limit.oneOf("shape", "plate")))
                .note(
                        "Taking the larger of the plate's two laws is our own way to join them without a jump. The plate's form was not compared with any text.")
                .formula((in, out, context) -> {
                    State water = Water.at(in.getLiquidTemperature(), context);
                    double prandtl = context.note(PRANDTL, water.prandtlNumber());
                    double wall = context.note(
                            WALL_FACTOR,
                            fourthRoot(water.viscosity()
                                    / Water.at(ICE_POINT, context).viscosity()));
                    double factor = Math.pow(prandtl, 0.4) * wall;
                    DoubleUnaryOperator round = re -> (0.4 * Math.sqrt(re) + 0.06 * square(Math.cbrt(re))) * factor;
                    DoubleUnaryOperator nusselt = switch (in.getShape()) {
                        case SPHERE -> re -> 2 + round.applyAsDouble(re);
                        case CYLINDER -> round;
                        case PLATE ->
                            re -> wall
                                    * Math.max(
                                            0.664 * Math.sqrt(re) * Math.cbrt(prandtl),
                                            0.036 * Math.pow(prandtl, 0.43) * (Math.pow(re, 0.8) - 9200));
                    };
                    melt(in, water, 1, nusselt, out, context);
                    if (in.getShape() == ForcedShape.SPHERE) {
                        context.remark(
                                "The sphere was fitted for a stream 1 to 3.2 times as viscous as the fluid at its surface. On ice the ratio is always below 1.");
                    }
                });
    }

    /** @param lengthFactor the method's own length over the diameter, or over the length of a plate */
    private static void melt(
            ForcedInputs in,
            State water,
            double lengthFactor,
            DoubleUnaryOperator nusselt,
            ForcedOutputs out,
            Context context) {
        boolean plate = in.getShape() == ForcedShape.PLATE;
        double reynoldsPerLength = in.getLiquidVelocity() / water.kinematicViscosity();
        DoubleUnaryOperator coefficient = size -> {
            double length = lengthFactor * (plate ? in.getLength() : size);
            return nusselt.applyAsDouble(reynoldsPerLength * length) * water.conductivity() / length;
        };
        Melting ice = new Melting(
                plate ? in.getThickness() : in.getDiameter(),
                in.getLiquidTemperature() - ICE_POINT,
                coefficient,
                !plate);
        if (in.getLiquidVelocity() == 0 && ice.startingCoefficient() == 0) {
            throw new NoResult(
                    "In still water this law gives no heat to a {}, which would never melt. See {}.",
                    in.getShape().getLiteral(),
                    FreeTask.ID);
        }
        ice.report(ice.time(), out, context);
        out.setReynoldsNumber(reynoldsPerLength * (plate ? in.getLength() : ice.size()));
        context.note(REYNOLDS, lengthFactor * out.getReynoldsNumber());
    }
}
