package org.phasebench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.phasebench.api.Field;
import org.phasebench.engine.Status;

/** Turns a file of expected values, one JSON object a line, into tests. */
public final class Checks {
    private static final double SAME = 1e-6;

    private Checks() {}

    /** Reads {@code checks/NAME.jsonl} from the bundle of the test class. */
    public static Stream<DynamicTest> in(Class<?> test, String name) {
        List<String> lines = lines(test, "/checks/" + name + ".jsonl");
        assertFalse(lines.isEmpty());
        return IntStream.range(0, lines.size()).mapToObj(i -> {
            JsonObject check = JsonParser.parseString(lines.get(i)).getAsJsonObject();
            String title = name + ":" + (i + 1) + " " + text(check, "task") + " " + text(check, "method");
            return DynamicTest.dynamicTest(title, () -> verify(title, check));
        });
    }

    private static List<String> lines(Class<?> test, String resource) {
        try (InputStream in = test.getResourceAsStream(resource)) {
            assertNotNull(in, resource);
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void verify(String title, JsonObject check) {
        Calc calc = calculate(check, "inputs");
        if (check.has("expect")) {
            double tolerance = check.get("rtol").getAsDouble();
            for (Map.Entry<String, JsonElement> expected :
                    check.getAsJsonObject("expect").entrySet()) {
                compare(title, calc, expected.getKey(), expected.getValue(), tolerance);
            }
        } else if (check.has("sameAs")) {
            Calc plain = calculate(check, "sameAs");
            assertTrue(plain.status().hasNumbers(), plain.messages());
            for (Field output : plain.outcome().givenOutputs()) {
                double expected = plain.number(output.name());
                assertEquals(expected, calc.number(output.name()), SAME * Math.abs(expected), title + " " + output);
            }
        } else if (check.has("refuse")) {
            assertEquals(Status.INVALID, calc.status(), title);
            assertTrue(calc.messages().contains(text(check, "refuse")), title + ": " + calc.messages());
        } else {
            assertEquals(text(check, "status"), calc.status().id(), title + ": " + calc.messages());
        }
    }

    private static void compare(String title, Calc calc, String output, JsonElement expected, double tolerance) {
        if (expected.getAsJsonPrimitive().isString()) {
            assertEquals(expected.getAsString(), calc.word(output), title + " " + output);
        } else {
            double value = expected.getAsDouble();
            assertEquals(value, calc.number(output), tolerance * Math.abs(value), title + " " + output);
        }
    }

    private static Calc calculate(JsonObject check, String key) {
        String[] assignments = check.getAsJsonObject(key).entrySet().stream()
                .map(input -> input.getKey() + "=" + input.getValue().getAsString())
                .toArray(String[]::new);
        return Calc.of(text(check, "task"), text(check, "method"), assignments);
    }

    private static String text(JsonObject check, String key) {
        return check.get(key).getAsString();
    }
}
