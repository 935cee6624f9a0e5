package org.phasebench.cli;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;

/** One line of a batch. It is read as a stream, because a tree of JSON would hide a key that is given twice. */
final class Request {
    record Answer(String json, boolean hasNumbers) {}

    private static final int LONGEST_NAME = 200;

    private final Lines.Line line;
    /** Put off until the task is known, which may come last. */
    private final List<Consumer<InputReader>> inputs = new ArrayList<>();

    private String task;
    private String method;

    Request(Lines.Line line) {
        this.line = line;
    }

    Answer answer(Catalogue catalogue, Optional<String> usualMethod) {
        StringWriter text = new StringWriter();
        try {
            try {
                read();
                Outcome outcome = calculate(catalogue.task(task), usualMethod);
                Json.outcome(new JsonWriter(text), outcome);
                return new Answer(text.toString(), outcome.status().hasNumbers());
            } catch (InvalidInput e) {
                refuse(new JsonWriter(text), e);
                return new Answer(text.toString(), false);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Outcome calculate(TaskEntry entry, Optional<String> usualMethod) {
        MethodEntry chosen = method != null
                ? entry.method(method)
                : usualMethod.map(entry::method).orElse(entry.defaultMethod());
        InputReader reader = entry.reader();
        inputs.forEach(input -> input.accept(reader));
        return chosen.calculate(reader.done(), Detail.MESSAGES);
    }

    private void refuse(JsonWriter json, InvalidInput fault) throws IOException {
        json.beginObject();
        json.name("task").value(task);
        json.name("method").value(method);
        json.name("status").value(Status.INVALID.id());
        json.name("outputs").beginObject().endObject();
        Json.notices(json, List.of(Notice.of(fault)));
        json.endObject();
    }

    private void read() {
        if (line.text().length() > Lines.LONGEST) {
            throw badLine("it is longer than a million characters.");
        }
        JsonReader json = new JsonReader(new StringReader(line.text()));
        json.setStrictness(Strictness.STRICT);
        try {
            if (json.peek() != JsonToken.BEGIN_OBJECT) {
                throw badLine("it must be a JSON object, as in {\"task\": \"...\", \"inputs\": {}}.");
            }
            readKeys(json);
            // In strict reading this throws if anything follows the object.
            json.peek();
        } catch (IOException e) {
            String path = json.getPath().replaceFirst("^\\$\\.?", "");
            boolean placed = !path.isEmpty() && path.length() <= LONGEST_NAME;
            throw badLine("it is not valid JSON" + (placed ? " at " + path : "")
                    + ". A request is one object on one line, with finite numbers and text in double quotation marks.");
        }
        if (task == null) {
            throw new InvalidInput("task", "line {} names none.", line.number());
        }
    }

    private void readKeys(JsonReader json) throws IOException {
        Set<String> seen = new HashSet<>();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            boolean ours = key.equals("task") || key.equals("method") || key.equals("inputs");
            if (ours && !seen.add(key)) {
                throw new InvalidInput(key, "it is given twice.");
            }
            if (!ours || json.peek() == JsonToken.NULL) {
                json.skipValue();
            } else if (key.equals("task")) {
                task = id(json, key);
            } else if (key.equals("method")) {
                method = id(json, key);
            } else {
                readInputs(json);
            }
        }
        json.endObject();
    }

    private static String id(JsonReader json, String key) throws IOException {
        if (json.peek() != JsonToken.STRING) {
            throw new InvalidInput(key, "it must be an id in quotation marks.");
        }
        return shortened(json.nextString());
    }

    private void readInputs(JsonReader json) throws IOException {
        if (json.peek() != JsonToken.BEGIN_OBJECT) {
            throw new InvalidInput("inputs", "it must be an object of names and values.");
        }
        json.beginObject();
        while (json.hasNext()) {
            inputs.add(input(shortened(json.nextName()), json));
        }
        json.endObject();
    }

    private static Consumer<InputReader> input(String name, JsonReader json) throws IOException {
        JsonToken token = json.peek();
        if (token == JsonToken.NUMBER) {
            double number = Double.parseDouble(json.nextString());
            return reader -> reader.number(name, number);
        }
        if (token == JsonToken.STRING || token == JsonToken.BOOLEAN) {
            String text = token == JsonToken.STRING ? shortened(json.nextString()) : String.valueOf(json.nextBoolean());
            return reader -> reader.text(name, text);
        }
        json.skipValue();
        if (token == JsonToken.NULL) {
            return reader -> reader.text(name, "");
        }
        return reader -> reader.fault(new InvalidInput(name, "it must be a number or text, not a list or an object."));
    }

    /** Nothing so long is valid, and a message that quotes it should stay readable. */
    private static String shortened(String text) {
        return text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) + "\u2026" : text;
    }

    private InvalidInput badLine(String cause) {
        return new InvalidInput("line " + line.number(), "{}", cause);
    }
}
