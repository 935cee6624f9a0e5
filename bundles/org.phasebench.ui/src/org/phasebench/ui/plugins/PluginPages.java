package org.phasebench.ui.plugins;

import java.util.List;
import org.phasebench.engine.Addition;
import org.phasebench.engine.Catalogue;
import org.phasebench.plugins.FoundPlugin;
import org.phasebench.plugins.Plugins;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.Words;

/** Plug-ins in words. */
final class PluginPages {
    private PluginPages() {}

    static String type(FoundPlugin plugin) {
        return switch (plugin.type()) {
            case BUNDLE -> "bundle";
            case FLUID -> "fluid table";
            case FORMULA -> "formula file";
        };
    }

    static String place(FoundPlugin plugin) {
        return switch (plugin.place()) {
            case GIVEN -> "--plugins";
            case PERSONAL -> "personal";
            case OFFICE -> "office";
        };
    }

    static String state(FoundPlugin plugin) {
        if (plugin.problems().isEmpty()) {
            return "loaded";
        }
        return plugin.adds().isEmpty() ? "not loaded" : "partly loaded";
    }

    static Page of(FoundPlugin plugin, Catalogue catalogue) {
        Page page = new Page().heading(plugin.origin().credit());
        plugin.problems()
                .forEach(cause -> page.add(Words.sentence(cause), Look.error()).end());
        plugin.adds().forEach(added -> page.add(describe(added, catalogue)).end());
        plugin.notes().forEach(note -> page.add(Words.sentence(note)).end());
        return page.gap().add(plugin.file().toString(), Look.faint()).end();
    }

    private static String describe(Addition added, Catalogue catalogue) {
        return switch (added.type()) {
            case TASK -> "Adds the task " + taskLabel(added.id(), catalogue) + ".";
            case METHOD -> "Adds the method " + added.id() + " to " + taskLabel(added.task(), catalogue) + ".";
            case FLUID -> "Adds the fluid " + added.id() + ".";
        };
    }

    private static String taskLabel(String id, Catalogue catalogue) {
        return "“"
                + catalogue.findTask(id).map(task -> task.definition().label()).orElse(id) + "”";
    }

    /** Where they are looked for, and the faults that belong to no one file. */
    static Page folders(Plugins plugins) {
        Page page = new Page();
        List<String> ofFiles = plugins.found().stream()
                .map(each -> "Plug-in " + each.file() + ":")
                .toList();
        plugins.problems().stream()
                .filter(problem -> ofFiles.stream().noneMatch(problem::startsWith))
                .forEach(problem -> page.add(problem, Look.error()).end());
        return page.table(() -> {
            row(page, "Personal folder", plugins.folders().personal().toString());
            row(
                    page,
                    "Office folder",
                    plugins.folders().office().map(Object::toString).orElse("none; set it in Preferences"));
            plugins.folders().given().forEach(folder -> row(page, "--plugins", folder.toString()));
        });
    }

    private static void row(Page page, String name, String value) {
        page.add(name, Look.faint()).tab().add(value).end();
    }
}
