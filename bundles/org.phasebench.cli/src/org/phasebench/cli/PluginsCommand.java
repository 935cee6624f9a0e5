package org.phasebench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.phasebench.engine.Addition;
import org.phasebench.engine.table.Cell;
import org.phasebench.io.table.TableWriter;
import org.phasebench.plugins.FoundPlugin;
import org.phasebench.plugins.Plugins;

/** What is in the plug-in folders. It exits with 1 if any of it is broken. */
final class PluginsCommand implements Command {
    @Override
    public String name() {
        return "plugins";
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public String summary() {
        return "List and check the in-house plug-ins";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.example("--plugins DIR");
    }

    @Override
    public Exit run(Call call) throws IOException {
        if (!call.arguments().operands().isEmpty()) {
            throw new BadUsage("plugins takes no argument. To check a folder: phasebench plugins --plugins DIR");
        }
        Plugins plugins = call.plugins();
        switch (call.format()) {
            case JSON -> writeJson(call, plugins.found());
            case CSV -> writeCsv(call, plugins.found());
            case TABLE -> writeTable(call, plugins);
        }
        return plugins.problems().isEmpty() ? Exit.DONE : Exit.FAILED;
    }

    private static List<String> adds(FoundPlugin plugin) {
        return plugin.adds().stream().map(Addition::toString).toList();
    }

    private static void writeTable(Call call, Plugins plugins) throws IOException {
        for (FoundPlugin plugin : plugins.found()) {
            call.console().line(plugin.origin().credit());
            TextTable facts =
                    new TextTable("  ").row(plugin.type().id(), plugin.file().toString());
            adds(plugin).forEach(added -> facts.row("adds", added));
            plugin.problems().forEach(problem -> facts.row("problem", problem));
            plugin.notes().forEach(note -> facts.row("note", note));
            call.console().print(facts + "\n");
        }
        if (plugins.found().isEmpty()) {
            call.console().line("There are no in-house plug-ins.");
        }
        call.console().line("Personal folder: " + plugins.folders().personal());
        call.console()
                .line("Office folder: "
                        + plugins.folders().office().map(Object::toString).orElse("none"));
    }

    private static void writeCsv(Call call, List<FoundPlugin> found) throws IOException {
        TableWriter csv = TableWriter.csv(call.console().out());
        csv.header(List.of("id", "version", "author", "kind", "file", "adds", "problems"));
        for (FoundPlugin plugin : found) {
            csv.row(Stream.of(
                            plugin.origin().id(),
                            plugin.origin().version(),
                            plugin.origin().author(),
                            plugin.type().id(),
                            plugin.file().toString(),
                            String.join("; ", adds(plugin)),
                            String.join("; ", plugin.problems()))
                    .map(Cell::of)
                    .toList());
        }
    }

    private static void writeJson(Call call, List<FoundPlugin> found) throws IOException {
        JsonWriter json = Json.open(call.console().out()).beginArray();
        for (FoundPlugin plugin : found) {
            Json.origin(json.beginObject(), plugin.origin());
            json.name("kind").value(plugin.type().id());
            json.name("file").value(plugin.file().toString());
            json.name("adds").beginArray();
            for (Addition added : plugin.adds()) {
                json.beginObject().name(added.type().id()).value(added.id());
                if (!added.task().isEmpty()) {
                    json.name("task").value(added.task());
                }
                json.endObject();
            }
            json.endArray();
            Json.texts(json, "problems", plugin.problems());
            Json.texts(json, "notes", plugin.notes());
            json.endObject();
        }
        json.endArray();
        call.console().line("");
    }
}
