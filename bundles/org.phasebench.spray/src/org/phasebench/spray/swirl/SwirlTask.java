package org.phasebench.spray.swirl;

import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Interval;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Sweep;
import org.phasebench.spray.common.Sprays;
import org.phasebench.spray.model.SprayPackage;
import org.phasebench.spray.model.SwirlInputs;
import org.phasebench.spray.model.SwirlOutputs;

/** The task {@code spray.swirl-nozzle} and its methods. */
public final class SwirlTask {
    private static final Variable INLET_RATIO = Variable.number("K", "Nozzle constant");
    private static final Variable FILM_RATIO = Variable.number("2t/d_0", "Film thickness over orifice radius");
    private static final String FLOW = "M = C_d (π d_0^2 / 4) sqrt(2 ρ_l Δp)\n" + SwirlNozzle.GROUPS;
    private static final String UNBOUNDED = "The fit has no bound of its own, and this value is not to be believed.";

    private SwirlTask() {}

    public static Task<SwirlInputs, SwirlOutputs> define() {
        return Task.define("spray.swirl-nozzle", SprayPackage.eINSTANCE, SwirlInputs.class, SwirlOutputs.class)
                .label("Flow and cone of a swirl nozzle")
                .question("What flow and cone does a pressure-swirl nozzle give?")
                .check(SwirlNozzle::check)
                .advice((in, out, context) -> Sprays.advise(in, context))
                .method(abramovich())
                .method(rizkLefebvre())
                .chart(againstSwirl("dischargeCoefficient", "Discharge coefficient against swirl"))
                .chart(againstSwirl("coneAngle", "Cone angle against swirl"))
                .chart(Sweep.of("massFlow", "pressureDrop").over("Flow against pressure drop", 0.1e6, 4e6))
                .sketch(SwirlNozzle.SKETCH)
                .note(
                        "Not recoverable from " + Sprays.BOOK
                                + ": the measured discharge coefficients, and the corrections of Blokh and Kichkina for viscosity to the flow (eq. 8-51) and the cone (eq. 8-53).")
                .withDefault("abramovich");
    }

    private static Method<SwirlInputs, SwirlOutputs> abramovich() {
        return Method.named("abramovich", "Abramovich")
                .source("Abramovich 1944, as eqs. 8-23 to 8-48 of " + Sprays.BOOK, Provenance.RESTORED)
                .equations("""
                        A f^1.5 = sqrt(2) (1 − f) -- solved for f, the filled share of the orifice
                        C_d = sqrt(f^3 / (2 − f))
                        α = 2 atan(sqrt(8) (1 − f) / ((1 + sqrt(1 − f)) sqrt(f)))
                        t = (d_0 / 2) (1 − sqrt(1 − f))
                        """ + FLOW)
                .range(
                        Limit.above("reynoldsNumber", 1.6e4).advising("Below it, viscosity changes the flow."),
                        Limit.between("geometricCharacteristic", 1.72, 9.51),
                        SwirlNozzle.TESTED_ORIFICES,
                        Limit.atMost("inletCount", 2))
                .rangeNote(
                        "A theory for an ideal liquid. The limits are those of the tests in which the flow did not depend on viscosity.")
                .accuracy(
                        "For water at A = 1.5, 2.5 and 6.1 the discharge coefficient is 0.347, 0.248 and 0.125, where Rizk and Lefebvre give 0.310, 0.248 and 0.165.")
                .note(
                        "The printed equations are illegible. They were derived again by the steps of the text: constant angular momentum, Bernoulli's equation and maximum flow.")
                .caution("Friction weakens the swirl, so a real nozzle passes more than this and has a narrower cone.")
                .formula((in, out, context) -> {
                    SwirlNozzle nozzle = SwirlNozzle.of(in, context);
                    double filled = nozzle.idealFilledShare(context);
                    double core = Math.sqrt(1 - filled);
                    reportFlow(nozzle, SwirlNozzle.idealDischarge(filled), out);
                    out.setConeAngle(2 * Math.atan(Math.sqrt(8) * (1 - filled) / ((1 + core) * Math.sqrt(filled))));
                    out.setFilmThickness(in.getOrificeDiameter() / 2 * (1 - core));
                });
    }

    private static Method<SwirlInputs, SwirlOutputs> rizkLefebvre() {
        return Method.named("rizk-lefebvre", "Rizk-Lefebvre")
                .source("Rizk and Lefebvre 1985 and 1987", Provenance.UNCONFIRMED)
                .equations("""
                        K = n (π d_i^2 / 4) / (D_c d_0)
                        C_d = 0.35 K^0.5 (D_c / d_0)^0.25
                        α = 6 K^(−0.15) (Δp d_0^2 ρ_l / μ_l^2)^0.11 -- in degrees
                        t = 3.66 (d_0 M μ_l / (ρ_l Δp))^0.25
                        """ + FLOW)
                .range(
                        Limit.between(INLET_RATIO, 0.1, 1.2),
                        SwirlNozzle.FUEL_PRESSURES,
                        Limit.below("dischargeCoefficient", 1).advising(UNBOUNDED),
                        Limit.atMost("coneAngle", Math.toRadians(120)).advising(UNBOUNDED),
                        Limit.below(FILM_RATIO, 1).advising(UNBOUNDED))
                .rangeNote("Small fuel atomisers. The limits are indicative.")
                .note(
                        "The discharge coefficient was compared with an open text; the angle and the film thickness were not.")
                .formula((in, out, context) -> {
                    SwirlNozzle nozzle = SwirlNozzle.of(in, context);
                    State liquid = nozzle.phases().liquid();
                    double orifice = in.getOrificeDiameter();
                    double inletArea = in.getInletCount() * Math.PI / 4 * square(in.getInletDiameter());
                    double inlets = context.note(INLET_RATIO, inletArea / (in.getChamberDiameter() * orifice));
                    reportFlow(nozzle, 0.35 * Math.sqrt(inlets) * fourthRoot(in.getChamberDiameter() / orifice), out);
                    double drive = in.getPressureDrop() * liquid.density() * square(orifice / liquid.viscosity());
                    out.setConeAngle(Math.toRadians(6 * Math.pow(inlets, -0.15) * Math.pow(drive, 0.11)));
                    if (in.getPressureDrop() == 0) {
                        context.remark("With no flow the fit's film thickness grows without bound, and is left out.");
                        return;
                    }
                    out.setFilmThickness(3.66
                            * fourthRoot(
                                    orifice * out.getMassFlow() * liquid.kinematicViscosity() / in.getPressureDrop()));
                    context.note(FILM_RATIO, 2 * out.getFilmThickness() / orifice);
                });
    }

    private static void reportFlow(SwirlNozzle nozzle, double dischargeCoefficient, SwirlOutputs out) {
        out.setDischargeCoefficient(dischargeCoefficient);
        out.setMassFlow(nozzle.massFlow(dischargeCoefficient));
        out.setGeometricCharacteristic(nozzle.characteristic());
        out.setReynoldsNumber(nozzle.reynolds(out.getMassFlow()));
    }

    private static Chart<SwirlInputs, SwirlOutputs> againstSwirl(String output, String title) {
        return Sweep.of(output, "inletDiameter")
                .plottedAgainst("geometricCharacteristic")
                .over(title, (SwirlInputs in) -> Interval.between(inletFor(12, in), inletFor(0.5, in)));
    }

    /** The inlet diameter that gives this geometric characteristic. */
    private static double inletFor(double characteristic, SwirlInputs in) {
        double swirl = characteristic * in.getInletCount() * in.getChamberDiameter() / in.getOrificeDiameter();
        return 2 * in.getChamberDiameter() / (1 + Math.sqrt(1 + 4 * swirl));
    }
}
