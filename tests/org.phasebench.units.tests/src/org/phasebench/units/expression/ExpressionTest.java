package org.phasebench.units.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.phasebench.api.Kind;
import org.phasebench.units.expression.Syntax.Reference;

class ExpressionTest {
    private final SampleScope scope = new SampleScope(false);
    private final Random random = new Random(6);

    @Test
    void renamingTouchesOnlyThatCase() {
        Expression link = Expression.parse("[A].x  *[ AB ].y+[A:henry].z + A");
        assertEquals("[B\\: 2].x  *[ AB ].y+[B\\: 2 : henry].z + A", link.renameCase("A", "B: 2"));
        assertEquals(
                List.of("x", "y", "z", "A"),
                link.references().stream().map(Reference::name).toList());
    }

    @Test
    void anyCaseNameSurvivesBeingWritten() {
        String[] pieces = {"[", "]", ":", "\\", " ", "\n", "\"", ".", "a", "−", "\u00a0", "😀", "\u0000"};
        for (int i = 0; i < 3000; i++) {
            String name = jumble(pieces, 6);
            String text = Expression.parse("2 * [A : m-1].x").renameCase("A", name);
            Reference reference = Expression.parse(text).references().getFirst();
            assertEquals(Optional.of(name), reference.caseName());
            assertEquals(Optional.of("m-1"), reference.method());
        }
    }

    @Test
    void tellsWhatMayBeAName() {
        assertTrue(Expression.isName("Δp_2"));
        for (String name : List.of("", "2x", "a b", "a.b", "if", "pi")) {
            assertFalse(Expression.isName(name), name);
        }
    }

    @Test
    void limitsAreRefusedClearly() {
        List<String> texts = List.of(
                "(".repeat(4000) + "x",
                "-".repeat(4000) + "x",
                "x^".repeat(4000) + "x",
                "x+".repeat(4000) + "x",
                "not ".repeat(2000) + "wet",
                "sqrt(".repeat(1500),
                "max(" + "x, ".repeat(3000) + "x)",
                "(".repeat(40) + "x" + ("+x".repeat(100) + ")").repeat(40),
                " ".repeat(Expression.LONGEST) + "x");
        for (String text : texts) {
            String reason = assertThrows(
                            ExpressionException.class,
                            () -> Expression.parse(text).compile(scope))
                    .reason();
            assertTrue(reason.contains("steps deep") || reason.contains("longer than"), reason);
        }
    }

    @Test
    void largeExpressionsWithinTheLimitsWork() {
        assertEquals(0.25, evaluate("(".repeat(190) + "x" + ")".repeat(190), Kind.NUMBER));
        assertEquals(450, evaluate("T1" + " + 1 K".repeat(150), Kind.TEMPERATURE));
        assertEquals(293.15, evaluate("if T1 < 0 °C then 5 °C else ".repeat(100) + "20 °C", Kind.TEMPERATURE));
    }

    @Test
    void anyTextIsCompiledOrRefused() {
        String[] pieces =
                ("1|0|2.5|1e308|40 °C|5 K|2 barg|1/4| m|kg/|T1|dT|p|D|x|h|wet|regime|slug|+|-|*|/|^|²|(|)|(|)|,|, | | |"
                                + "<|==| and | not |if | then | else |[|]|:|.|\\|\"|%|sqrt(|max(|number(|quantity(|vapour(|.density|"
                                + "\u0000|\ud83d")
                        .split("\\|");
        int accepted = 0;
        for (int i = 0; i < 60_000; i++) {
            String text = jumble(pieces, 9);
            try {
                Expression.parse(text).compile(scope).evaluate(scope.values(), scope);
                accepted++;
            } catch (ExpressionException e) {
                assertTrue(e.span().start() <= e.span().end() && e.span().end() <= text.length(), text);
            }
        }
        assertTrue(accepted > 1000);
    }

    @Test
    void generatedArithmeticAgreesWithJava() {
        for (int i = 0; i < 3000; i++) {
            Sample sample = arithmetic(4);
            assertEquals(sample.value, evaluate(sample.text, Kind.NUMBER), 1e-11 * sample.value, sample.text);
        }
    }

    /** What a user who thinks in °C works out by hand is what an accepted link must give. */
    @Test
    void acceptedTemperatureLinksAgreeWithCelsiusArithmetic() {
        int accepted = 0;
        for (int i = 0; i < 10_000; i++) {
            Sample sample = celsius(3);
            boolean level = i % 2 == 0;
            try {
                double value = evaluate(sample.text, level ? Kind.TEMPERATURE : Kind.TEMPERATURE_DIFFERENCE);
                assertEquals(sample.value, level ? value - 273.15 : value, 1e-9, sample.text);
                accepted++;
            } catch (ExpressionException e) {
                assertTrue(e.reason().contains("temperature"), e.reason());
            }
        }
        assertTrue(accepted > 2000);
    }

    private record Sample(String text, double value) {}

    private Sample celsius(int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return List.of(
                            new Sample("T1", 26.85),
                            new Sample("dT", 20),
                            new Sample("40 °C", 40),
                            new Sample("-7 °C", -7))
                    .get(random.nextInt(4));
        }
        Sample a = celsius(depth - 1);
        Sample b = celsius(depth - 1);
        return switch (random.nextInt(7)) {
            case 0 -> new Sample("(" + a.text + " + " + b.text + ")", a.value + b.value);
            case 1 -> new Sample("(" + a.text + " - " + b.text + ")", a.value - b.value);
            case 2 -> new Sample("(" + a.text + " / 2)", a.value / 2);
            case 3 -> new Sample("(x * " + a.text + ")", a.value / 4);
            case 4 -> new Sample("abs(" + a.text + ")", Math.abs(a.value));
            case 5 -> new Sample("(if wet then " + a.text + " else " + b.text + ")", a.value);
            default -> new Sample("max(" + a.text + ", " + b.text + ")", Math.max(a.value, b.value));
        };
    }

    private Sample arithmetic(int depth) {
        if (depth == 0) {
            int number = random.nextInt(4);
            return number == 0 ? new Sample("x", 0.25) : new Sample(Integer.toString(number), number);
        }
        Sample a = arithmetic(depth - 1);
        Sample b = arithmetic(random.nextInt(depth));
        return switch (random.nextInt(5)) {
            case 0 -> new Sample("(" + a.text + "+" + b.text + ")", a.value + b.value);
            case 1 -> new Sample("(" + a.text + "*" + b.text + ")", a.value * b.value);
            case 2 -> new Sample("(" + a.text + "/" + b.text + ")", a.value / b.value);
            case 3 -> new Sample("(" + a.text + "^-0.75)", Math.pow(a.value, -0.75));
            default -> new Sample("min(" + a.text + ", " + b.text + ")", Math.min(a.value, b.value));
        };
    }

    private double evaluate(String text, Kind kind) {
        return Expression.parse(text).compile(scope, Type.of(kind)).evaluate(scope.values());
    }

    private String jumble(String[] pieces, int most) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(1, most), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
        return text.toString();
    }
}
