package org.phasebench.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.Detail;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.TableResults;
import org.phasebench.io.table.TableWriter;

/** One case, by every method. */
final class CalcCommand implements Command {
    @Override
    public String name() {
        return "calc";
    }

    @Override
    public String operands() {
        return "TASK [name=value ...]";
    }

    @Override
    public String summary() {
        return "Calculate one case by every method, side by side";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.example("TASK pressure='2 bar' diameter='1/4 in'").example("TASK --method ID --format json");
    }

    @Override
    public Exit run(Call call) throws IOException {
        TaskEntry task = call.task();
        Comparison comparison =
                Comparison.of(call.inputs(task, 1), call.methods(task, task.methods()), Detail.MESSAGES);
        Exit exit = exitOf(comparison.outcomes());
        if (call.format() == Format.JSON) {
            Json.outcomes(Json.open(call.console().out()), comparison.outcomes());
            call.console().line("");
        } else if (call.format() == Format.CSV) {
            writeCsv(call, comparison);
        } else if (exit != Exit.BAD_INPUT) {
            call.console().print(new ComparisonPage(comparison, new Shown(call.units())));
        }
        if (exit == Exit.BAD_INPUT) {
            for (Notice notice : comparison.outcomes().getFirst().notices()) {
                call.console().tell(notice.text(call.units()));
            }
        } else if (exit == Exit.FAILED) {
            call.console().out().flush();
            call.console().tell("No method gave a result.");
        }
        return exit;
    }

    private static Exit exitOf(List<Outcome> outcomes) {
        Exit exit = Exit.BAD_INPUT;
        for (Outcome outcome : outcomes) {
            if (outcome.status().hasNumbers()) {
                return Exit.DONE;
            }
            exit = outcome.status() == Status.NO_RESULT ? Exit.FAILED : exit;
        }
        return exit;
    }

    private static void writeCsv(Call call, Comparison comparison) throws IOException {
        TableResults results = new TableResults(
                comparison.inputs().task().definition().outputs().fields(), call.units());
        TableWriter csv = TableWriter.csv(call.console().out());
        List<String> headings = new ArrayList<>(List.of("method", "provenance"));
        headings.addAll(results.headings());
        csv.header(headings);
        for (Outcome outcome : comparison.outcomes()) {
            MethodEntry method = outcome.method();
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(method.id()), Cell.of(method.provenanceText())));
            cells.addAll(results.cells(outcome, List.of()));
            csv.row(cells);
        }
    }
}
