package org.phasebench.benchmarks;

import java.util.List;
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
import org.phasebench.formula.FormulaFile;

/** Prints the seconds of Bromley's correlation as a formula file and as Java, with its look-ups and range check. */
public final class FormulaBenchmark {
    private static final String TASK = "filmboiling.horizontal-cylinder";
    private static final String BROMLEY = """
            task: filmboiling.horizontal-cylinder
            method: mine
            version: 1
            author: Benchmark
            source: Bromley 1950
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
        Method<EObject, EObject> java = inJava(Catalogue.builtIn().task(TASK));
        Catalogue catalogue = FormulaFile.read("mine.formula", BROMLEY, Catalogue.builtIn())
                .addedTo(Catalogue.builtIn())
                .with(List.of(new Contribution(
                        new Origin("java", "1", "", true),
                        registry -> registry.method(TASK, EObject.class, EObject.class, java))));
        Times typed = new Times();
        Times compiled = new Times();
        for (int round = 0; round < ROUNDS; round++) {
            double ratio = sweep(catalogue.task(TASK).method("mine"), typed)
                    / sweep(catalogue.task(TASK).method("java"), compiled);
            if (!(Math.abs(ratio - 1) < 1e-9)) {
                throw new IllegalStateException("The formula file gives " + ratio + " times what Java gives.");
            }
        }
        System.out.println(typed.median() + " " + compiled.median());
    }

    private static double sweep(MethodEntry method, Times times) {
        EObject inputs = method.task().defaults();
        Field superheat = method.task().input("wallSuperheat");
        Field headline = method.task().definition().headline();
        double sum = 0;
        long start = System.nanoTime();
        for (int i = 0; i < POINTS; i++) {
            superheat.setNumber(inputs, 200 + 600.0 * i / POINTS);
            sum += method.calculate(inputs, Detail.NUMBERS).number(headline);
        }
        times.add(Times.since(start) / POINTS);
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
