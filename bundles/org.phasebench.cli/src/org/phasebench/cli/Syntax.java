package org.phasebench.cli;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.units.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The options of one command. They are declared in code, since scanning annotations more than doubles what picocli adds to a start. */
final class Syntax {
    static final String DEBUG = "--debug";

    private static final List<String> COMMON_WITH_VALUE =
            List.of("--method", "--units", "--format", "--plugins", "--calibrations");

    private final Command command;
    private final CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    private final List<String> examples = new ArrayList<>();

    Syntax(Command command) {
        this.command = command;
        spec.addPositional(PositionalParamSpec.builder()
                .arity("0..*")
                .type(String[].class)
                .hidden(true)
                .build());
        command.declare(this);
        option("--method", "ID", "Use this method. Repeat it for several, or say all.");
        option("--units", "SET", "si, metric (the default), technical or us. JSON is always SI.");
        option("--format", "FORM", "table (the default), csv or json.");
        option("--plugins", "DIR", "Load the plug-ins in this folder too. May be repeated.");
        option("--calibrations", "PROJECT", "Add the calibrated methods of this project.");
        flag(DEBUG, "Show the stack trace of an error.");
        spec.addOption(OptionSpec.builder("-h", "--help")
                .description("Show this help.")
                .build());
    }

    /** An option with a value. Any option may be repeated. */
    Syntax option(String name, String label, String description) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .type(String[].class)
                .arity("1")
                .description(description)
                .build());
        return this;
    }

    Syntax flag(String name, String description) {
        spec.addOption(OptionSpec.builder(name).description(description).build());
        return this;
    }

    /** @param arguments what follows the command's name */
    Syntax example(String arguments) {
        examples.add("  phasebench " + command.name() + " " + arguments);
        return this;
    }

    Arguments parse(List<String> args) {
        try {
            CommandLine parser = new CommandLine(spec)
                    .setExpandAtFiles(false)
                    .setOverwrittenOptionsAllowed(true)
                    .setSeparator("=");
            return new Arguments(command, parser.parseArgs(args.toArray(new String[0])));
        } catch (CommandLine.UnmatchedArgumentException e) {
            String typed = e.getUnmatched().getFirst().split("=", 2)[0];
            String hint = Spelling.nearest(typed, spec.optionsMap().keySet())
                    .map(nearest -> "Did you mean " + nearest + "?")
                    .orElse("See phasebench " + command.name() + " --help.");
            throw new BadUsage(command.name() + " has no option " + typed + ". " + hint, e);
        } catch (CommandLine.ParameterException e) {
            throw new BadUsage(e.getMessage() + ". See phasebench " + command.name() + " --help.", e);
        }
    }

    String usage() {
        TextTable options = new TextTable("  ");
        for (OptionSpec option : spec.options()) {
            String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
            options.row(option.longestName() + value, option.description()[0]);
        }
        return "Usage: " + synopsis(command) + "\n" + command.summary() + ".\n\nOptions:\n" + options + "\nExamples:\n"
                + String.join("\n", examples) + "\n";
    }

    static String synopsis(Command command) {
        return "phasebench " + command.name() + " " + command.operands();
    }

    static String overview(List<Command> commands) {
        TextTable table = new TextTable("  ");
        table.row("phasebench [FILE.phasebench]", "Open the workbench");
        commands.forEach(command -> table.row(synopsis(command), command.summary()));
        return "Phasebench puts published methods for phase-change heat transfer and two-phase flow side by side.\n\n"
                + table
                + """

                Common options: --method ID  --units si|metric|technical|us  --format table|csv|json  --plugins DIR  --debug
                A bare number is SI. Quote a value with its unit: diameter='1/4 in'.
                For a command's own options: phasebench COMMAND --help. For the version: phasebench --version.
                """;
    }

    /** Where the command's name stands, since common options may come before it; or -1. */
    static int firstOperand(List<String> args) {
        int at = 0;
        while (at < args.size() && args.get(at).startsWith("-")) {
            at += COMMON_WITH_VALUE.contains(args.get(at)) ? 2 : 1;
        }
        return at < args.size() ? at : -1;
    }
}
