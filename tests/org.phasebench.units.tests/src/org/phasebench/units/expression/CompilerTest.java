package org.phasebench.units.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.api.Kind;

class CompilerTest {
    private final SampleScope link = new SampleScope(false);
    private final SampleScope formula = new SampleScope(true);

    private static Compiled compile(String text, String type, Scope scope) {
        Expression expression = Expression.parse(text);
        return switch (type) {
            case "any" -> expression.compile(scope);
            case "truth" -> expression.compile(scope, Type.TRUTH);
            case "difference" -> expression.compile(scope, Type.of(Kind.TEMPERATURE_DIFFERENCE));
            default -> expression.compile(scope, Type.of(Kind.find(type).orElseThrow()));
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            number | 1 + 2 * 3 - 4 / 2 / 2 | 6
            number | -2^2 + 2^3^2 + 2**-1 | 508.5
            number | 1/2 * x + 1/4 | 0.375
            number | x² × 4 − 1 | -0.75
            number | ln(exp(2)) + log10(1e3) + abs(-x) + cbrt(8) | 7.25
            number | sin(tilt) + cos(60 deg) + tanh(0) | 1
            number | max(x, 10 %, 0) + min(1; 2) | 1.25
            number | ceil(0.07 / 0.01) + floor(0.3 / 0.1) + round(2.5) | 13
            number | if x > 0.5 then 1 else if wet then 2 else 3 | 2
            number | 1 - tilt / pi * 3 | 0.5
            angle | tilt + 60° | 1.570796327
            angle | asin(0.5) | 0.523598776
            size | D + 1/4 in | 0.01635
            size | D + 1 1/2" | 0.0481
            size | 2 mm*x | 0.0005
            size | sqrt(D * 4 cm) | 0.02
            size | (D^0.7 * D^0.3)^(1/3) * D^(2/3) | 0.01
            size | max(0, D - 1 m) | 0
            area | pi * D^2 / 4 + 1 m^2 | 1.00007854
            area | 3 m**2 + 2 m^(1/2) * 1 m^1.5 | 5
            pressure | 2*10^5 Pa | 200000
            frequency | 5 1/s | 5
            massFlow | 3600 [kg/h] | 1
            heatFlux | 1e5 kcal/(m2*h) | 116300
            heatFlux | 2 W/(m²·K) * dT | 40
            heatFlux | h * (T2 - T1) | 116300
            heatFlux | h * (T2 - 300 K) | 116300
            heatFlux | 5e-8 W/(m2*K^4) * (T2^4 - T1^4) | 875
            heatTransferCoefficient | quantity(3 * number(q, kcal/(m2*h))^0.6, kcal/(m2*h*°C)) | 3489
            density | liquid.density - vapour(T2).density | 999.5
            density | vapour(-73.15 °C).density | 1
            difference | 1.5 * [Film collapse].superheat | 150
            difference | [ Film collapse:henry ].superheat | 200
            difference | T2 - T1 | 100
            difference | T1 - 20 °C | 6.85
            difference | 80 °C - 20 °C | 60
            difference | dT + 9 °F | 25
            difference | 2 * 40 °C | 80
            difference | (T2 - T1 - dT) / ln((T2 - T1) / dT) | 49.70679477
            difference | T1 * dp / (liquid.density * 2000 kJ/kg) | 0.0015
            temperature | T1 - 20 °C | 280
            temperature | T1 + 5 °C | 305
            temperature | T1 + q / h | 400
            temperature | -10 °C | 263.15
            temperature | 20 °C + dT | 313.15
            temperature | (T1 + T2) / 2 | 350
            temperature | (T1 + 40 °C) / 2 | 306.575
            temperature | x * T1 + (1 - x) * T2 | 375
            temperature | (flow1 * T1 + flow2 * T2) / (flow1 + flow2) | 375
            temperature | (flow1 * T1 + flow2 * 20 °C) / (flow1 + flow2) | 294.8625
            temperature | max(T1 - 5 K, 30 °C) | 303.15
            temperature | if wet then 20 °C else 30 °C | 293.15
            temperature | sqrt(T1 * T2) | 346.4101615
            temperature | quantity(100 * x, °C) | 298.15
            number | number(T1, °C) + number(dT, °F) | 62.85
            number | number(p, barg) | 4
            pressure | 10 barg - dp | 1090000
            pressure | 2 bar(g) + 1 bar | 400000
            pressure | 1.1 * p | 550000
            pressure | max(p, 9 barg) | 1e6
            pressureDifference | p - 2 barg | 200000
            truth | x < 30 % and not x < 0.02 % | 1
            truth | T1 > 20 °C and dT < 25 °C and T2 - T1 >= 100 °C | 1
            truth | T1 > 40 °C or p > 4.5 barg | 0
            truth | 1 bar < p ≤ 5 bar | 1
            truth | 0.1 + 0.2 <= 0.3 | 1
            truth | dT > 0 | 1
            truth | regime == annular and regime != "stratified-wavy" | 1
            truth | regime = other and wet = yes | 1
            truth | "Slug" == regime | 0
            """)
    void calculates(String type, String text, double expected) {
        assertEquals(expected, compile(text, type, link).evaluate(link.values(), link), 1e-8 * Math.abs(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            any | `` | 1 | a value is missing
            any | (1 + 2 | 7 | ')' is missing
            any | 1 + * 2 | 5 | a value is expected
            any | x x | 3 | an operator
            any | 2 [A].x | 3 | operator
            any | if wet then 1 | 14 | 'else' is missing
            any | max(1,5 * x) | 5 | comma is ambiguous
            any | [Film collapse] | 16 | name of an input or output
            any | 2 * flw1 | 5 | did you mean flow1
            any | 3 baar | 3 | did you mean bar
            any | log(x) | 1 | ln or log10
            any | sqrt(x, x) | 1 | one argument
            any | System.exit(0) | 1 | unknown
            any | x + 1 / 0 | 5 | no finite value
            any | 100 W/h | 1 | 'h' is ambiguous
            any | D + p | 1 | cannot add a length and a pressure
            any | T1 + 5 | 1 | give the number a unit
            any | tilt < 30 | 1 | give the number a unit
            any | 30 > tilt | 1 | give the number a unit
            any | ln(p) | 4 | pure number
            any | D^x | 3 | must be a constant
            any | D^pi | 1 | no simple fraction
            any | wet + 1 | 1 | a quantity is expected
            any | regime == anular | 11 | did you mean annular
            any | regime < slug | 1 | a quantity is expected
            size | p | 1 | a length is expected
            truth | x | 1 | yes-or-no
            any | T1 + T2 | 1 | sum or multiple
            temperature | T1 + T2 | 1 | sum or multiple
            temperature | T1 + T2 + 5 K | 1 | sum or multiple
            temperature | 1.1 * T1 | 1 | sum or multiple
            temperature | T2 - T1 | 1 | a temperature difference, but a temperature is
            difference | T1 | 1 | a temperature, but a temperature difference is
            difference | T1 + 5 K | 1 | a temperature, but
            truth | T1 > dT | 1 | cannot compare a temperature and a temperature difference
            truth | T1 > 0 | 1 | cannot compare
            any | vapour(dT).density | 8 | a temperature is expected
            any | 40 °C | 1 | 313.15 K for the temperature, or 40 K for the difference
            any | T1 - 40 °C | 6 | ambiguous
            heatFlux | h * (T2 - 40 °C) | 11 | ambiguous
            number | T1 / 100 °C | 6 | ambiguous
            temperature | 77 K + 5 °C | 8 | ambiguous
            number | number(T1 - 5 K, °C) | 8 | ambiguous
            pressure | 1.1 * 10 barg | 7 | 11 bar for the absolute pressure
            pressure | p + 2 barg | 5 | gauge
            pressure | p - 2 barg | 5 | gauge
            pressureDifference | 2 barg | 1 | gauge
            any | 10 barg * D^2 | 1 | gauge
            any | p / 10 barg | 5 | gauge
            truth | dp < 1 barg | 6 | gauge
            """)
    void refusesWithColumnAndCause(String type, String text, int column, String cause) {
        ExpressionException refusal = assertThrows(ExpressionException.class, () -> compile(text, type, link));
        assertTrue(refusal.reason().contains(cause), refusal.getMessage());
        assertEquals(column, refusal.column());
    }

    @Test
    void formulaMayScaleATemperatureButNotMistakeOne() {
        assertEquals(37.5, compile("27/32 * T2 - T1", "difference", formula).evaluate(formula.values()));
        assertEquals(305, compile("T1 + 5 °C", "temperature", formula).evaluate(formula.values()));
        assertThrows(ExpressionException.class, () -> compile("T1", "difference", formula));
        assertThrows(ExpressionException.class, () -> compile("0.9 * T2 + 5 °C", "temperature", formula));
    }

    @Test
    void findsTheTypeOfAnIntermediate() {
        assertEquals(
                Type.of(Kind.TEMPERATURE),
                compile("T1 + dT / 2", "any", formula).type());
        assertEquals(
                Type.of(Kind.TEMPERATURE_DIFFERENCE),
                compile("q / h", "any", formula).type());
        assertEquals(Type.of(Kind.HEAT_FLUX), compile("h * dT", "any", formula).type());
        assertEquals(
                Kind.PRESSURE,
                ((Type.Quantity) compile("p - dp", "any", formula).type()).kind());
    }

    @Test
    void choosesAWordOfTheExpectedList() {
        Type words = Type.words(List.of("dry", "damp", "soaked"));
        Expression expression = Expression.parse("if x > 0.5 then dry else \"soaked\"");
        assertEquals(2, expression.compile(link, words).evaluate(link.values()));
    }

    @Test
    void criterionGivesItsMargins() {
        Compiled criterion = compile("20 °C < T1 < 25 °C and regime == annular", "truth", link);
        assertEquals(6.85, criterion.comparisons().get(0).margin(link.values()), 1e-9);
        assertEquals(-1.85, criterion.comparisons().get(1).margin(link.values()), 1e-9);
        assertEquals(
                List.of("T1", "regime"),
                criterion.references().stream().map(Syntax.Reference::name).toList());
    }

    @Test
    void failedStepNeverPicksABranch() {
        for (String text : List.of("if sqrt(-x) > 1 then 1 else 2", "max(1, ln(-x))", "not sqrt(-x) > 1", "ln(-x)^0")) {
            assertEquals(Double.NaN, compile(text, "any", link).evaluate(link.values()), text);
        }
    }

    @Test
    void foldsConstantsAndSkipsTheBranchNotTaken() {
        assertTrue(
                compile("if 1 < 2 then max(2 m, 3 ft)^2 else D^2", "area", link).isConstant());
        Compiled guarded = compile("if wet then liquid.density else vapour(T1).density", "density", link);
        assertEquals(1000, guarded.evaluate(link.values()));
    }

    @Test
    void cheapPowersAgreeWithTheGeneralOne() {
        for (int quarters = -20; quarters <= 20; quarters++) {
            double value = compile("(7 * x)^" + quarters / 4.0, "number", link).evaluate(link.values());
            assertEquals(1, value / Math.pow(1.75, quarters / 4.0), 1e-15);
        }
    }
}
