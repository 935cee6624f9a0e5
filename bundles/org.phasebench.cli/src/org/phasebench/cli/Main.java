package org.phasebench.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Product;
import org.phasebench.engine.table.TableException;
import org.phasebench.io.FileFaults;
import org.phasebench.units.Spelling;
import org.phasebench.units.UnitSet;

/** The command line. It runs on a plain class path, because starting Equinox would take longer than most commands. */
public final class Main {
    private static final List<Command> COMMANDS = List.of(
            new ListCommand(),
            new CalcCommand(),
            new RunCommand(),
            new TableCommand(),
            new SweepCommand(),
            new SolveCommand(),
            new UncertaintyCommand(),
            new ValidateCommand(),
            new CalibrateCommand(),
            new BatchCommand(),
            new PluginsCommand());

    private final Console console;
    private UnitSet units = UnitSet.METRIC;

    private Main(Console console) {
        this.console = console;
    }

    public static void main(String[] args) {
        spareTheParser();
        // System.out would hide a closed pipe, and write in the locale's encoding.
        System.exit(run(
                args, System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err)));
    }

    static void spareTheParser() {
        // No option is a date or a database connection, and picocli would load those classes at every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
    }

    /** Writes UTF-8, leaves the streams open, and returns the exit code. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        Main main = new Main(new Console(in, out, err));
        try {
            Exit exit = main.dispatch(new ArrayList<>(List.of(args)));
            main.console.out().flush();
            return exit.code();
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
            if (List.of(args).contains(Syntax.DEBUG)) {
                main.console.trace(e);
            }
            return main.explain(e).code();
        }
    }

    private Exit dispatch(List<String> args) throws IOException {
        int at = Syntax.firstOperand(args);
        if (at < 0) {
            return withoutCommand(args);
        }
        String name = args.remove(at);
        if (name.equals("help")) {
            args.add("--help");
            return dispatch(args);
        }
        Command command = find(name);
        Syntax syntax = new Syntax(command);
        Arguments arguments = syntax.parse(args);
        if (arguments.has("--help")) {
            console.print(syntax.usage());
            return Exit.DONE;
        }
        Call call = new Call(arguments, console);
        units = call.units();
        return command.run(call);
    }

    private Exit withoutCommand(List<String> args) throws IOException {
        if (args.contains("--version") || args.contains("-V")) {
            console.line(Product.NAME + " " + Product.VERSION);
        } else if (args.contains("--help") || args.contains("-h")) {
            console.print(Syntax.overview(COMMANDS));
        } else {
            throw new BadUsage(
                    "A command is needed.\n\n" + Syntax.overview(COMMANDS).stripTrailing());
        }
        return Exit.DONE;
    }

    private static Command find(String name) {
        List<String> names = new ArrayList<>();
        for (Command command : COMMANDS) {
            if (command.name().equals(name)) {
                return command;
            }
            names.add(command.name());
        }
        Optional<String> nearest = Spelling.nearest(name, names);
        throw new BadUsage("There is no command '" + name + "'. "
                + (nearest.isPresent()
                        ? "Did you mean " + nearest.get() + "?"
                        : "The commands are " + String.join(", ", names) + "."));
    }

    private Exit explain(Throwable fault) {
        return switch (fault) {
            case Console.Unwritable closed when closed.isClosedPipe() -> Exit.DONE;
            case Console.Unwritable full -> fail(Exit.FAILED, "Cannot write the results: " + full.getMessage());
            case BadUsage usage -> fail(Exit.BAD_INPUT, usage.getMessage());
            case TableException table -> fail(Exit.BAD_INPUT, table.getMessage());
            case InvalidInput input -> fail(Exit.BAD_INPUT, Notice.of(input).text(units));
            case IOException file -> fail(Exit.BAD_INPUT, "Cannot go on: " + FileFaults.describe(file));
            case OutOfMemoryError memory ->
                fail(Exit.FAILED, "Out of memory. Give Java more, as in PHASEBENCH_JAVA_OPTIONS=-Xmx4g.");
            default -> fail(Exit.FAILED, "Internal error: " + fault + ". Add --debug to see where.");
        };
    }

    private Exit fail(Exit exit, String message) {
        console.tell(message);
        return exit;
    }
}
