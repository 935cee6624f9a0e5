package org.phasebench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Phenomenon;
import org.phasebench.engine.PluginProblem;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.table.Cell;
import org.phasebench.io.table.TableWriter;

/** The tasks, or all about one. */
final class ListCommand implements Command {
    @Override
    public String name() {
        return "list";
    }

    @Override
    public String operands() {
        return "[TASK]";
    }

    @Override
    public String summary() {
        return "Show the tasks, or a task's inputs, outputs and methods";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.example("TASK --units us").example("TASK --method ID");
    }

    @Override
    public Exit run(Call call) throws IOException {
        Optional<TaskEntry> one = call.arguments().optionalOperand().map(call.catalogue()::task);
        if (one.isEmpty() && call.arguments().has("--method")) {
            throw new BadUsage("--method needs a TASK to be listed.");
        }
        List<PluginProblem> told = call.catalogue().problems();
        List<TaskEntry> tasks = one.map(List::of).orElseGet(call.catalogue()::tasks);
        call.catalogue().problems().stream()
                .filter(problem -> !told.contains(problem))
                .forEach(problem -> call.console().tell(problem.toString()));
        if (call.format() == Format.JSON) {
            writeJson(call, tasks, one.isPresent());
        } else if (call.format() == Format.CSV) {
            writeCsv(call, tasks);
        } else if (one.isPresent()) {
            TaskEntry task = one.get();
            TaskPage page = new TaskPage(task, new Shown(call.units()));
            call.console()
                    .print(page.text(
                            call.methods(task, task.methods()), call.arguments().has("--method")));
        } else {
            writeOverview(call);
        }
        return Exit.DONE;
    }

    private static void writeOverview(Call call) throws IOException {
        TextTable table = new TextTable("").numbersIn(1);
        for (Phenomenon phenomenon : call.catalogue().phenomena()) {
            table.row(phenomenon.label());
            for (TaskEntry task : phenomenon.tasks()) {
                table.row(
                        "  " + task.id(),
                        Shown.count(task.methods().size(), "method"),
                        task.definition().label());
            }
            table.row("");
        }
        call.console().print(table);
        call.console().line("For a task's inputs, outputs and methods: phasebench list TASK");
    }

    private static void writeCsv(Call call, List<TaskEntry> tasks) throws IOException {
        TableWriter csv = TableWriter.csv(call.console().out());
        csv.header(List.of("task", "method", "default", "provenance", "source"));
        for (TaskEntry task : tasks) {
            for (MethodEntry method : call.methods(task, task.methods())) {
                csv.row(Stream.of(
                                task.id(),
                                method.id(),
                                method.isDefault() ? "yes" : "no",
                                method.provenanceText(),
                                method.definition().source())
                        .map(Cell::of)
                        .toList());
            }
        }
    }

    private static void writeJson(Call call, List<TaskEntry> tasks, boolean withFields) throws IOException {
        JsonWriter json = Json.open(call.console().out()).beginArray();
        for (TaskEntry task : tasks) {
            json.beginObject();
            json.name("task").value(task.id());
            json.name("label").value(task.definition().label());
            if (withFields) {
                writeFields(json.name("inputs"), task.definition().inputs().fields());
                writeFields(json.name("outputs"), task.definition().outputs().fields());
            }
            json.name("methods").beginArray();
            for (MethodEntry method : call.methods(task, task.methods())) {
                json.beginObject();
                json.name("method").value(method.id());
                json.name("default").value(method.isDefault());
                Json.provenance(json, method);
                json.name("label").value(method.definition().label());
                json.name("source").value(method.definition().source());
                if (method.definition().unsafeForDesign().isPresent()) {
                    json.name("notForDesign").value(true);
                }
                json.endObject();
            }
            json.endArray().endObject();
        }
        json.endArray();
        call.console().line("");
    }

    private static void writeFields(JsonWriter json, List<Field> fields) throws IOException {
        json.beginArray();
        for (Field field : fields) {
            json.beginObject();
            json.name("name").value(field.name());
            json.name("label").value(field.label());
            json.name("type").value(field.type().name().toLowerCase(Locale.ROOT).replace('_', '-'));
            if (field.isNumeric()) {
                json.name("unit").value(field.kind().unit());
                Json.number(
                        json,
                        field.bounds().minIncluded() ? "min" : "above",
                        field.bounds().min());
                Json.number(
                        json,
                        field.bounds().maxIncluded() ? "max" : "below",
                        field.bounds().max());
            } else if (field.type() == Field.Type.CHOICE) {
                Json.texts(json, "choices", TaskPage.words(field));
            }
            if (field.defaultText().isPresent()) {
                writeDefault(json, field, field.defaultText().get());
            }
            json.name("help").value(field.help());
            json.endObject();
        }
        json.endArray();
    }

    private static void writeDefault(JsonWriter json, Field field, String text) throws IOException {
        if (field.isNumeric()) {
            Json.number(json, "default", Double.parseDouble(text));
        } else {
            json.name("default").value(text);
        }
    }
}
