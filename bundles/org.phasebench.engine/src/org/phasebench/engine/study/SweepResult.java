package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.phasebench.api.Message;
import org.phasebench.units.UnitSet;

/** A sweep with every point kept. */
public record SweepResult(Sweep sweep, List<Sweep.Row> rows) implements StudyResult {
    public SweepResult {
        rows = List.copyOf(rows);
    }

    public boolean anyReading(Predicate<Reading> test) {
        return rows.stream().flatMap(row -> row.readings().stream()).anyMatch(test);
    }

    public SweepSummary summary() {
        List<Tally> tallies = new ArrayList<>();
        for (Variant variant : sweep.response().variants()) {
            Tally.Counter counter = new Tally.Counter();
            rows.forEach(row -> counter.add(row.readings().get(tallies.size())));
            tallies.add(counter.of(variant));
        }
        return new SweepSummary(sweep.response().watched(), tallies);
    }

    @Override
    public List<StudyTable> tables(UnitSet units) {
        SweepTable table = new SweepTable(sweep, units);
        return List.of(new StudyTable(
                table.title(),
                table.headings(),
                rows.stream().map(table::entries).toList()));
    }

    /** With one factor, one plot of all the methods; with two, a plot for each method. None without a result. */
    @Override
    public List<TitledPlot> plots() {
        return anyReading(Reading::hasResult) ? new SweepPlots(sweep, rows).all() : List.of();
    }

    @Override
    public List<Message> notes() {
        return summary().notes();
    }

    @Override
    public boolean hasFailed() {
        return summary().hasFailed();
    }
}
