package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a command line came to. */
record Ran(int exit, String out, String err) {
    static final String TASK = "filmboiling.horizontal-cylinder";

    static Ran of(String... args) {
        return fed(new byte[0], args);
    }

    static Ran fed(String input, String... args) {
        return fed(input.getBytes(StandardCharsets.UTF_8), args);
    }

    static Ran fed(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(args, new ByteArrayInputStream(input), out, err);
        return new Ran(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** A file of the checkout. */
    static String file(String path) {
        return Path.of(System.getProperty("phasebench.root"), path).toString();
    }

    Ran exits(int code) {
        assertEquals(code, exit, this::toString);
        assertFalse(err.contains("\tat "), err);
        return this;
    }

    Ran prints(String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(out.contains(part), () -> part + " is not in:\n" + out));
        return this;
    }

    Ran tells(String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(err.contains(part), () -> part + " is not in:\n" + err));
        return this;
    }

    JsonObject object() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    List<JsonObject> array() {
        return objects(JsonParser.parseString(out));
    }

    List<JsonObject> lines() {
        return out.lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    static List<JsonObject> objects(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    static List<String> texts(List<JsonObject> objects, String key) {
        return objects.stream().map(each -> each.get(key).getAsString()).toList();
    }

    static double heatFlux(JsonObject outcome) {
        return outcome.getAsJsonObject("outputs").get("heatFlux").getAsDouble();
    }
}
