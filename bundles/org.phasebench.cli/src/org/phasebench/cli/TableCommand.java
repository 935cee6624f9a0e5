package org.phasebench.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.table.CaseTable;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.io.AtomicFile;
import org.phasebench.io.FileFaults;
import org.phasebench.io.table.TableWriter;

/** A case a row, with the results added as columns. */
final class TableCommand implements Command {
    @Override
    public String name() {
        return "table";
    }

    @Override
    public String operands() {
        return "TASK FILE [name=value ...]";
    }

    @Override
    public String summary() {
        return "Calculate a case for each row of a CSV or xlsx file";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.option("--out", "FILE", "Write the results to a .csv, .tsv, .xlsx or .json file; - is standard output.");
        TableOptions.declare(syntax);
        syntax.example("TASK cases.xlsx --out results.xlsx")
                .example("TASK cases.csv fluid=Ethanol --method all --format csv");
    }

    @Override
    public Exit run(Call call) throws IOException {
        TaskEntry task = call.task();
        String file = call.arguments().operand(1, "FILE");
        List<MethodEntry> methods = call.methods(task, List.of(task.defaultMethod()));
        // Replacing /dev/stdout would replace the file that the shell has sent it to.
        Optional<Path> out = call.arguments()
                .one("--out")
                .filter(name -> !name.equals("-") && !name.equals("/dev/stdout"))
                .map(Arguments::path);
        TableOptions options = new TableOptions(call);
        ColumnMapping mapping = options.mapping(task, options.sheets(file), ColumnMapping.Purpose.CASES, 2);
        if (out.isPresent() && isSameFile(out.get(), Arguments.path(file))) {
            throw new BadUsage("--out would overwrite " + file + ", which is being read. Give another name.");
        }
        CaseTable cases = CaseTable.open(mapping, Progress.NONE);
        cases.notes().forEach(note -> call.console().tell(note.format(call.units()::format)));
        TableRun run = new TableRun(call, cases, methods);
        if (out.isPresent()) {
            save(call, run, out.get());
        } else {
            boolean asFile = call.arguments().has("--out") && !call.arguments().has("--format");
            run.write(asFile ? Format.CSV : call.format(), call.console().out());
            call.console().out().flush();
        }
        return run.sumUp();
    }

    private static boolean isSameFile(Path one, Path other) throws IOException {
        return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    }

    private static void save(Call call, TableRun run, Path file) {
        boolean stated = call.arguments().has("--format");
        boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        try {
            if (TableWriter.canSave(file) && call.format() != Format.JSON) {
                TableWriter.save(file, run::write);
            } else if (!TableWriter.canSave(file) && (json ? !stated || call.format() == Format.JSON : stated)) {
                AtomicFile.write(file, bytes -> {
                    Writer text = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
                    run.write(stated ? call.format() : Format.JSON, text);
                    text.flush();
                });
            } else {
                throw new BadUsage("The name " + file + " must end in .csv, .tsv, .xlsx or .json, to suit --format.");
            }
        } catch (IOException e) {
            throw new BadUsage("Cannot write " + file + ": " + FileFaults.describe(e), e);
        }
        call.console().tell("Wrote " + file + ".");
    }
}
