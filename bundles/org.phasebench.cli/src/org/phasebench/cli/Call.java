package org.phasebench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.study.calibration.Calibrations;
import org.phasebench.plugins.PluginFolders;
import org.phasebench.plugins.Plugins;
import org.phasebench.units.UnitSet;

/** One run of a command: its arguments, its streams, and what the common options say. */
final class Call {
    static final String ALL_METHODS = "all";

    private final Arguments arguments;
    private final Console console;
    private final UnitSet units;
    private final Format format;
    private Catalogue catalogue;
    private Plugins plugins;

    Call(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        units = choice("--units", UnitSet.values(), UnitSet.METRIC);
        format = choice("--format", Format.values(), Format.TABLE);
    }

    private <T extends Enum<T>> T choice(String option, T[] values, T usual) {
        String typed = arguments.one(option).orElse(usual.name());
        List<String> words = new ArrayList<>();
        for (T value : values) {
            if (value.name().equalsIgnoreCase(typed)) {
                return value;
            }
            words.add(value.name().toLowerCase(Locale.ROOT));
        }
        throw new BadUsage(option + " cannot be '" + typed + "': it must be one of " + String.join(", ", words) + ".");
    }

    Arguments arguments() {
        return arguments;
    }

    Console console() {
        return console;
    }

    UnitSet units() {
        return units;
    }

    Format format() {
        return format;
    }

    /** The one place where the command line gets its plug-ins. */
    Plugins plugins() {
        if (plugins == null) {
            List<Path> given = new ArrayList<>();
            for (String typed : arguments.all("--plugins")) {
                given.add(Arguments.path(typed));
                if (!Files.exists(given.getLast())) {
                    throw new BadUsage("--plugins: there is no folder '" + typed + "'.");
                }
            }
            plugins = Plugins.load(PluginFolders.ofUser(given));
            for (String problem : plugins.problems()) {
                console.tell(problem);
            }
        }
        return plugins;
    }

    Catalogue catalogue() {
        if (catalogue == null) {
            Catalogue plain = plugins().catalogue();
            catalogue = arguments
                    .one("--calibrations")
                    .map(file -> Calibrations.addTo(plain, RunCommand.open(file)))
                    .orElse(plain);
        }
        return catalogue;
    }

    /** The task that the first operand names. */
    TaskEntry task() {
        return catalogue().task(arguments.operand(0, "TASK"));
    }

    /** The {@code name=value} operands from this one on. */
    Inputs inputs(TaskEntry task, int from) {
        InputReader reader = task.reader();
        for (Arguments.Assignment assignment : arguments.assignments(from)) {
            reader.text(assignment.name(), assignment.value());
        }
        return reader.done();
    }

    /** Those named by {@code --method}, each once; or else the usual ones for the command. */
    List<MethodEntry> methods(TaskEntry task, List<MethodEntry> usual) {
        List<MethodEntry> methods = new ArrayList<>();
        for (String id : arguments.all("--method")) {
            for (MethodEntry method : id.equals(ALL_METHODS) ? task.methods() : List.of(task.method(id))) {
                if (!methods.contains(method)) {
                    methods.add(method);
                }
            }
        }
        return methods.isEmpty() ? usual : methods;
    }
}
