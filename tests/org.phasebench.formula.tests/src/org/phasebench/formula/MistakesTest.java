package org.phasebench.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.engine.MethodEntry;
import org.phasebench.units.UnitSet;

class MistakesTest {
    private static final String ALL_SORTS = Trial.text(Trial.CYLINDER, """
            use: bromley as base with diameter = 1.5 * diameter; fluid = Water
            properties: Air at 2 bar as air
            film = vapour(saturation.temperature + wallSuperheat / 2, pressure)
            unknown: x from 0 to 2   # A root
              y = if fluid == "Water" then x^2 else air.vapour(300 K).prandtlNumber
            solve: y + x = film.prandtlNumber
            z = quantity(number(pressure, at)^0.5, kcal/(m2*h)) * diameter^0.3
            heatFlux = base.heatFlux * x
                - 1 W/m2
            warning if x > 5: Large.
            no result if x < 0: Negative.
            range if fluid != Water: 0.1 <= x < 3 and (y + 1) * 2 > 0
            example: diameter = 5 mm gives x = 0.6 within 20 %
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            heatFlux = wallSuperheat * 2 | 6 | 12 | a heat flux is expected
            x = 1\\n  + diametre / 1 m | 7 | 5 | did you mean diameter?
            x = y\\ny = 2 | 6 | 5 | before the end of line 7
            x = 1\\nx = 2 | 7 | 1 | already has a value
            diameter = 2 mm | 6 | 1 | is an input
            x = liquid.densty\\ny = x * 2 | 6 | 5 | liquid.density
            x = 0,62 | 6 | 5 | decimals with a point
            x = System.exit(1) | 6 | 5 | is unknown
            x = [Other].heatFlux | 6 | 5 | cannot refer to a case
            rang: diameter < 1 m | 6 | 1 | did you mean range?
            range: diameter < 13 | 6 | 8 | give the number a unit
            range: 13 mm < diameter < 4 mm | 6 | 8 | nothing lies
            range: diameter < 1 mm or diameter > 2 mm | 6 | 8 | a line of its own
            range: subcooling < wallSuperheat | 6 | 8 | with a constant
            range: fluid == Watter | 6 | 17 | did you mean Water?
            use: bromly | 6 | 6 | Did you mean bromley?
            use: mine | 6 | 6 | built on itself
            use: breen-westwater | 6 | 6 | as base
            unknown: x from 0 to 1 | 6 | 1 | no 'solve:'
            solve: 1 = 2 | 6 | 1 | must come before
            unknown: x from 0 to 1\\nsolve: x < 1 | 7 | 8 | one equation
            author: Another | 6 | 1 | already given on line 4
            just some words | 6 | 1 | name = formula
            example: diametre = 1 mm gives heatFlux = 1 | 6 | 10 | no such input
            example: gives heatFlux = 1.02 kW/m2 | 6 | 27 | heatFlux is 1 kW/m2, not 1.02 kW/m2
            example: gives no result | 6 | 16 | there is a result
            """)
    void givesLineColumnAndCauseOnce(String lines, int line, int column, String cause) {
        String flux = lines.startsWith("heatFlux") ? "" : "\nheatFlux = 1 kW/m2";
        FormulaFile file = Trial.check(Trial.text(Trial.CYLINDER, lines.replace("\\n", "\n") + flux));

        assertEquals(1, file.diagnostics().size(), file.diagnostics()::toString);
        String found = file.diagnostics().getFirst().toString();
        assertTrue(found.startsWith("line " + line + ", column " + column + ": ") && found.contains(cause), found);
        assertFalse(file.isSound());
    }

    @Test
    void drawsADraftWhoseExampleFailsButNotAsFitForDesign() {
        FormulaFile file = Trial.check(ALL_SORTS.replace("x = 0.6", "x = 6"));

        assertFalse(file.isSound());
        assertTrue(Trial.of(Trial.methodOf(file)).outcome().unsafeForDesign());
    }

    @Test
    void refusesTheIdOfABuiltInMethodAndSpotsAMisspeltOutput() {
        String taken =
                Trial.check(ALL_SORTS.replace("mine", "sakurai")).diagnostics().toString();
        String misspelt =
                Trial.check(ALL_SORTS + "bondnumber = 1").diagnostics().toString();

        assertTrue(taken.contains("line 2, column 9: the method id sakurai is taken"), taken);
        assertTrue(misspelt.contains("did you mean bondNumber?"), misspelt);
    }

    @Test
    void readsWhatAWordProcessorMakesOfIt() {
        String typeset = "\uFEFF"
                + ALL_SORTS
                        .replace("-", "\u2212")
                        .replace(" * ", "\u00a0\u00d7\u00a0")
                        .replace("\"Water\"", "\u201cWater\u201d")
                        .replace("x^2", "x\u00b2")
                        .replace("<=", "\u2264")
                        .replace("task:", "Task :")
                        .replace("\n", "\r\n");

        assertEquals(
                Trial.of(Trial.method(ALL_SORTS)).number("heatFlux"),
                Trial.of(Trial.method(typeset)).number("heatFlux"));
    }

    @Test
    void noDamageMakesItThrowOrBreakDown() {
        List<String> pieces = List.of(ALL_SORTS.split("(?<=\\W)|(?=\\W)"));
        Random random = new Random(7);
        int calculated = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder damaged = new StringBuilder(ALL_SORTS);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(damaged.length());
                String other = random.nextInt(8) == 0
                        ? String.valueOf((char) random.nextInt(0x2300))
                        : pieces.get(random.nextInt(pieces.size()));
                damaged.replace(at, at + random.nextInt(6), random.nextBoolean() ? other : "");
            }
            String text = damaged.toString();
            FormulaFile file = Trial.check(text);
            file.diagnostics()
                    .forEach(each -> assertTrue(each.start() <= each.end() && each.end() <= text.length(), text));
            assertFalse(file.diagnostics().toString().contains(MethodEntry.BROKE_DOWN), text);
            if (file.isSound()) {
                calculated++;
                Trial trial = Trial.of(Trial.methodOf(file));
                assertFalse(trial.messages().contains(MethodEntry.BROKE_DOWN), text);
                trial.outcome()
                        .working()
                        .steps()
                        .forEach(step ->
                                UnitSet.METRIC.format(step.variable().kind().of(step.value())));
            }
        }
        assertTrue(calculated > 50, "Too few texts were sound: " + calculated);
    }

    @Test
    void refusesTextsOfAbsurdSize() {
        assertFalse(Trial.check(ALL_SORTS + "a = " + "(".repeat(5000)).isSound());
        assertFalse(Trial.check(ALL_SORTS + "# padding\n".repeat(20_000)).isSound());
        assertFalse(Trial.check("").isSound());
    }
}
