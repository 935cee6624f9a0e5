package org.phasebench.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.Form;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Contribution;
import org.phasebench.engine.Detail;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Origin;
import org.phasebench.engine.TaskEntry;

/** Times Bromley's correlation as a formula file and as Java: whole calculations, with look-ups and range checks. */
public final class FormulaBenchmark {
    static final String BROMLEY = """
            film = vapour(saturation.temperature + wallSuperheat / 2)
            Sp = film.specificHeat * wallSuperheat / saturation.latentHeat
            Gr = g * film.density * (liquid.density - film.density) * diameter^3 / film.viscosity^2
            heatFlux = 0.62 * (Gr * film.prandtlNumber * (0.5 + 1 / Sp))^0.25 * film.conductivity * wallSuperheat / diameter
            range: Sp < 2
            """;
    private static final int POINTS = 300_000;
    private static final int ROUNDS = 15;

    private FormulaBenchmark() {}

    public static void main(String[] args) {
        Method<EObject, EObject> java = inJava(Catalogue.builtIn().task(Trial.CYLINDER));
        Catalogue catalogue = FormulaFile.read("mine.formula", Trial.text(Trial.CYLINDER, BROMLEY), Catalogue.builtIn())
                .addedTo(Catalogue.builtIn())
                .with(List.of(new Contribution(
                        new Origin("java", "1", "", true),
                        registry -> registry.method(Trial.CYLINDER, EObject.class, EObject.class, java))));
        List<MethodEntry> methods = List.of(
                catalogue.task(Trial.CYLINDER).method("mine"),
                catalogue.task(Trial.CYLINDER).method("java"));
        double[][] times = new double[2][ROUNDS];
        double[] sums = new double[2];
        for (int round = 0; round < ROUNDS; round++) {
            for (int m = 0; m < 2; m++) {
                long start = System.nanoTime();
                sums[m] = sweep(methods.get(m));
                times[m][round] = (System.nanoTime() - start) / (double) POINTS;
            }
        }
        for (int m = 0; m < 2; m++) {
            Arrays.sort(times[m]);
            System.out.printf(
                    Locale.ROOT,
                    "%s: best %.0f ns, median %.0f ns a point; sum %.9e%n",
                    methods.get(m).id(),
                    times[m][0],
                    times[m][ROUNDS / 2],
                    sums[m]);
        }
    }

    private static double sweep(MethodEntry method) {
        EObject inputs = method.task().defaults();
        Field superheat = method.task().input("wallSuperheat");
        Field headline = method.task().definition().headline();
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            superheat.setNumber(inputs, 200 + 600.0 * i / POINTS);
            sum += method.calculate(inputs, Detail.NUMBERS).number(headline);
        }
        return sum;
    }

    private static Method<EObject, EObject> inJava(TaskEntry task) {
        Form<EObject> inputs = task.definition().inputs();
        Field fluid = inputs.field("fluid");
        Field pressure = inputs.field("pressure");
        Field superheat = inputs.field("wallSuperheat");
        Field diameter = inputs.field("diameter");
        Field flux = task.definition().headline();
        Variable superheatNumber = Variable.number("Sp", "");
        Variable grashof = Variable.number("Gr", "");
        return Method.named("java", "")
                .source("", Provenance.IN_HOUSE)
                .range(Limit.below(superheatNumber, 2))
                .formula((in, out, context) -> {
                    double dT = superheat.number(in);
                    double d = diameter.number(in);
                    Saturation pool = context.saturation((Fluid) fluid.get(in), pressure.number(in));
                    State film = context.vapour((Fluid) fluid.get(in), pool.pressure(), pool.temperature() + dT / 2);
                    double sp = context.note(superheatNumber, film.specificHeat() * dT / pool.latentHeat());
                    double gr = context.note(
                            grashof,
                            9.80665
                                    * film.density()
                                    * (pool.liquid().density() - film.density())
                                    * d
                                    * d
                                    * d
                                    / (film.viscosity() * film.viscosity()));
                    flux.setNumber(
                            out,
                            0.62
                                    * Math.sqrt(Math.sqrt(gr * film.prandtlNumber() * (0.5 + 1 / sp)))
                                    * film.conductivity()
                                    * dT
                                    / d);
                });
    }
}
