package org.phasebench.product;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a script can name, as the command line itself lists it: a line for each name. */
record PublicNames(Product product) {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  phasebench ([a-z]+)");
    private static final Pattern OPTION = Pattern.compile("(?m)^  (--[a-z-]+)");

    List<String> lines() {
        Stream<String> options = found(COMMAND, ask("--help"))
                .flatMap(command ->
                        found(OPTION, ask(command, "--help")).map(option -> "option " + command + " " + option));
        Stream<String> tasks = objects(JsonParser.parseString(ask("list", "--format", "json")))
                .parallel()
                .flatMap(task -> objects(JsonParser.parseString(ask("list", text(task, "task"), "--format", "json"))))
                .flatMap(task -> ofTask(task).stream());
        return Stream.concat(options, tasks).toList();
    }

    /** With the defaults, since an omitted input or method must keep its meaning. */
    private static List<String> ofTask(JsonObject task) {
        String id = text(task, "task");
        List<String> lines = new ArrayList<>();
        for (String role : List.of("input", "output")) {
            objects(task.get(role + "s")).forEach(field -> {
                String name = role + " " + id + " " + text(field, "name");
                String omitted = field.has("default") ? " = " + text(field, "default") : "";
                lines.add(name + " " + text(field, "type") + " [" + text(field, "unit") + "]" + omitted);
                JsonArray choices = field.has("choices") ? field.getAsJsonArray("choices") : new JsonArray();
                choices.forEach(word -> lines.add(name + " may be " + word.getAsString()));
            });
        }
        objects(task.get("methods"))
                .forEach(method -> lines.add("method " + id + " " + text(method, "method")
                        + (method.get("default").getAsBoolean() ? " (default)" : "")));
        return lines;
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }

    private static Stream<JsonObject> objects(JsonElement array) {
        return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
    }

    private static String text(JsonObject object, String key) {
        return object.has(key) ? object.get(key).getAsString() : "";
    }

    private String ask(String... arguments) {
        try {
            return product.run(arguments).out();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
