package org.phasebench.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasebench.api.Fluid;
import org.phasebench.api.Provenance;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Origin;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;

class CalculationTest {
    private static final String BROMLEY = """
            film = vapour(saturation.temperature + wallSuperheat / 2)
            Sp = film.specificHeat * wallSuperheat / saturation.latentHeat
            Gr = g * film.density * (liquid.density - film.density) * diameter^3 / film.viscosity^2
            heatFlux = 0.62 * (Gr * film.prandtlNumber * (0.5 + 1 / Sp))^0.25 * film.conductivity * wallSuperheat / diameter
            range: Sp < 2
            """;

    private static final String ANY_FLUX = "\nheatFlux = 1 kW/m2\n";

    private final Catalogue catalogue = Catalogue.builtIn();
    private final Fluid water = catalogue.fluids().get("Water");

    @Test
    void reproducesBromley() {
        String[] inputs = {"fluid=Ethanol", "wallSuperheat=250", "pressure=2 bar", "diameter=9 mm"};
        Trial builtIn = Trial.of(catalogue.task(Trial.CYLINDER).method("bromley"), inputs);
        Trial typed = Trial.of(BROMLEY, inputs);

        assertEquals(1, typed.number("heatFlux") / builtIn.number("filmHeatFlux"), 1e-12);
        assertEquals(builtIn.noted("Sp"), typed.noted("Sp"), 1e-12);
        assertTrue(Double.isNaN(typed.number("bondNumber")));
    }

    @Test
    void describesItselfFromTheFile() {
        MethodEntry method = Trial.method(Trial.text(Trial.CYLINDER, "x = 2  # Two\nheatFlux = x\n  * 1 W/m2"));

        assertEquals(new Origin("mine.formula", "2", "Test office", true), method.origin());
        assertEquals(Provenance.IN_HOUSE, method.definition().provenance());
        assertEquals("Report #12", method.definition().source());
        assertEquals(
                List.of("x = 2 -- Two", "heatFlux = x * 1 W/m2"),
                method.definition().equations());
        Trial.of(method).is(Status.OK, "in-house, from mine.formula 2 by Test office");
    }

    @Test
    void takesKilocaloriesAndHoursAsPrinted() {
        Trial trial = Trial.of("""
                n = 0.15
                h = quantity(3 * number(wallSuperheat, K)^0.7 * number(pressure, at)^n, kcal/(m2*h*K))
                scaled = (diameter^n / (1 mm)^n)
                heatFlux = h * wallSuperheat
                """, "pressure=9 at");

        assertEquals(3 * Math.pow(600, 1.7) * Math.pow(9, 0.15) * 1.163, trial.number("heatFlux"), 1e-6);
        assertEquals(Math.pow(6.35, 0.15), trial.noted("scaled"), 1e-12);
    }

    @Test
    void looksUpPropertiesAtAnyState() {
        Trial trial = Trial.of("""
                cold = liquid(20 °C)
                dense = vapour((500 K), (3 bar))
                properties: Air at 2 bar as air
                properties: Water at 150 °C as hot
                a = cold.viscosity
                b = dense.density
                c = air.vapour(300 K).density
                d = hot.saturation.pressure
                e = saturation(5 bar).temperature
                f = pressure / fluid.criticalPressure
                """ + ANY_FLUX);

        assertEquals(water.liquid(101325, 293.15).viscosity(), trial.noted("a"));
        assertEquals(water.vapour(3e5, 500).density(), trial.noted("b"));
        assertEquals(2.323, trial.noted("c"), 0.002);
        assertEquals(476_160, trial.noted("d"), 100);
        assertEquals(424.98, trial.noted("e"), 0.01);
        assertEquals(101325 / 22.064e6, trial.noted("f"), 1e-8);
    }

    @Test
    void givesTheCasesTwoPhasesWhereThereIsASecondGas() {
        MethodEntry method = Trial.method(Trial.text("pipeflow.void-fraction", """
                light = vapour.density
                sigma = liquid.surfaceTension
                voidFraction = if gas.given then 0.25 else 0.5
                """));
        Trial air = Trial.of(method, "gas=Air", "temperature=20 C", "pressure=1 atm");
        Trial steam = Trial.of(method, "gas=none", "pressure=1 atm");

        assertEquals(1.2046, air.noted("light"), 1e-3);
        assertEquals(0.0728, air.noted("sigma"), 2e-4);
        assertEquals(0.25, air.number("voidFraction"));
        assertEquals(0.5977, steam.noted("light"), 1e-3);
        assertEquals(0.5, steam.number("voidFraction"));
    }

    @Test
    void namesABlankInput() {
        MethodEntry method = Trial.method(Trial.text("fluid.saturation", """
                twice = 2 * pressure
                temperature = saturation.temperature
                pressure = twice
                """));

        assertEquals(2e5, Trial.of(method, "pressure=1 bar").number("pressure"));
        Trial.of(method, "temperature=400").is(Status.NO_RESULT, "line 6", "pressure, which is blank");
    }

    @Test
    void solvesAnImplicitEquationAndReportsOnlyItsRoot() {
        Trial trial = Trial.of("""
                unknown: T from 380 K to 900 K
                  steam = vapour(T)
                  warning if T > 800 K: Only a trial is this hot.
                  unknown: y from 0 to 1
                  solve: y = exp(-y)
                solve: steam.density = y * 0.8 kg/m3
                """ + ANY_FLUX);

        assertEquals(0.5671432904, trial.noted("y"), 1e-9);
        assertEquals(0.8 * 0.5671432904, water.vapour(101325, trial.noted("T")).density(), 1e-9);
        assertEquals(1, trial.outcome().working().states().size());
        assertFalse(trial.messages().contains("trial"));
    }

    @Test
    void neverTakesAJumpOrAPoleForARoot() {
        String unknown = "unknown: x from 0 to 1\nsolve: ";
        Trial.of(unknown + "x = 2" + ANY_FLUX).is(Status.NO_RESULT, "line 7", "do not cross");
        Trial.of(unknown + "(if x < 0.3 then 1 else 3) = 2" + ANY_FLUX).is(Status.NO_RESULT, "jump");
        Trial.of(unknown + "1 / (x - 0.3123) = 0" + ANY_FLUX).is(Status.NO_RESULT);
        Trial.of(unknown + "ln(x) = -1" + ANY_FLUX).is(Status.NO_RESULT, "trial x = 0");
    }

    @Test
    void tracesAValueThatIsNotFiniteOnlyIfItCounts() {
        String lines = "x = sqrt(emissivity - 0.5)\ny = 2 * x\nheatFlux = 1 W/m2 * (if emissivity > 0.2 then y else 7)";

        assertEquals(7, Trial.of(lines, "emissivity=0.1").number("heatFlux"));
        Trial.of(lines, "emissivity=0.3").is(Status.NO_RESULT, "line 6, sqrt(emissivity - 0.5),");
        Trial.of("range: ln(emissivity - 1) < 3" + ANY_FLUX).is(Status.NO_RESULT, "line 6");
    }

    @Test
    void testsItsRange() {
        MethodEntry method = Trial.method(Trial.text(Trial.CYLINDER, """
                range: 4 mm <= diameter < 13 mm and x > 1
                range: (subcooling + 1 K) / wallSuperheat < 0.1
                range: fluid == Water or fluid == "Ethanol"
                range if fluid == Ethanol: pressure <= 2 bar
                x = 10 * emissivity  # Tenfold emissivity
                """ + ANY_FLUX));

        Trial.of(method, "diameter=4 mm", "pressure=3 bar").is(Status.OK);
        Trial.of(method, "diameter=13 mm").is(Status.OUT_OF_RANGE, "at least 4 mm and below 13 mm");
        Trial.of(method, "emissivity=0.05").is(Status.OUT_OF_RANGE, "Tenfold emissivity x is 0.5");
        Trial.of(method, "subcooling=70").is(Status.OUT_OF_RANGE, "(subcooling + 1 K) / wallSuperheat is");
        Trial.of(method, "fluid=Nitrogen").is(Status.OUT_OF_RANGE, "Ethanol or Water");
        Trial.of(method, "fluid=Ethanol", "wallSuperheat=200", "pressure=3 bar").is(Status.OUT_OF_RANGE, "where fluid");
    }

    @Test
    void warnsOrDeclines() {
        String lines = "warning if subcooling > 0 K: Cold {} pool.\nno result if diameter > 1 m: Too big." + ANY_FLUX;

        assertFalse(Trial.of(lines).messages().contains("Cold"));
        Trial.of(lines, "subcooling=5").is(Status.OK, "Cold {} pool.");
        Trial.of(lines, "diameter=2").is(Status.NO_RESULT, "Too big.");
    }

    @Test
    void buildsOnOtherMethodsAndInheritsTheirRanges() {
        String lines = """
                use: bromley with diameter = 2 * diameter
                use: tables of fluid.saturation as line
                boiling = line.temperature
                heatFlux = 1.1 * bromley.heatFlux
                """;
        Trial wide = Trial.of(catalogue.task(Trial.CYLINDER).method("bromley"), "diameter=10 mm", "pressure=2 bar");
        Trial built = Trial.of(lines, "diameter=5 mm", "pressure=2 bar");

        assertEquals(1.1 * wide.number("heatFlux"), built.number("heatFlux"), 1e-6);
        assertEquals(water.saturation(2e5).temperature(), built.noted("boiling"));
        Trial.of(lines, "subcooling=30").is(Status.OUT_OF_RANGE, "Bromley: Subcooling");
    }

    @Test
    void everyTasksTemplateGivesItsDefaultMethodsAnswer() {
        for (TaskEntry task : catalogue.tasks()) {
            String text = Template.of(task, "");
            FormulaFile file = Trial.check(text);
            assertEquals(List.of(), file.diagnostics(), text);
            Trial usual = Trial.of(task.defaultMethod());
            Trial copy = Trial.of(Trial.methodOf(file)).is(usual.outcome().status());

            assertEquals(
                    task.definition().headline().word(usual.outcome().outputs()),
                    task.definition().headline().word(copy.outcome().outputs()),
                    task.id());
            task.definition()
                    .inputs()
                    .fields()
                    .forEach(input -> assertTrue(text.contains("#   " + input.name() + " ")));
        }
    }
}
