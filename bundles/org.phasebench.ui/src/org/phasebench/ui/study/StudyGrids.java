package org.phasebench.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasebench.engine.Status;
import org.phasebench.engine.study.Factor;
import org.phasebench.engine.study.StudyResult;
import org.phasebench.engine.study.StudyTable;
import org.phasebench.engine.study.SweepResult;
import org.phasebench.engine.study.SweepTable;
import org.phasebench.engine.study.Watched;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.TableResults;
import org.phasebench.ui.grid.Grid;
import org.phasebench.units.UnitSet;

/** The tables of a study, as grids. */
final class StudyGrids {
    record Titled(String title, Grid grid) {}

    private StudyGrids() {}

    static List<Titled> of(StudyResult result, UnitSet units) {
        if (result instanceof SweepResult sweep) {
            // It may have a hundred thousand rows, of which a screenful is looked at.
            SweepTable layout = new SweepTable(sweep.sweep(), units);
            Grid full = grid(
                    layout.headings(),
                    sweep.rows().size(),
                    row -> layout.entries(sweep.rows().get(row)));
            Watched watched = sweep.sweep().response().watched();
            return List.of(new Titled(
                    Grid.Title.ofNumbers(
                                    layout.title(), units.unit(watched.kind()).symbol())
                            .text(),
                    new Grid(brief(layout), full.size(), full.row(), full.exportedTitles(), full.exportedRow())));
        }
        return result.tables(units).stream()
                .map(table -> new Titled(
                        table.title(), grid(table.headings(), table.rows().size(), table.rows()::get)))
                .toList();
    }

    /** The output's unit stands once above the table, which leaves room on the screen for more methods. */
    private static List<Grid.Title> brief(SweepTable layout) {
        List<Factor> factors = layout.sweep().response().factors();
        List<Grid.Title> titles = new ArrayList<>();
        for (StudyTable.Heading heading : layout.headings()) {
            titles.add(
                    titles.size() < factors.size()
                            ? Grid.Title.ofNumbers(factors.get(titles.size()).label(), heading.unit())
                            : new Grid.Title(heading.name(), heading.numeric(), heading.provenance()));
        }
        return titles;
    }

    private static Grid grid(List<StudyTable.Heading> headings, int size, IntFunction<List<StudyTable.Entry>> rows) {
        List<Grid.Title> titles = headings.stream()
                .map(each -> new Grid.Title(
                        Grid.Title.ofNumbers(each.name(), each.unit()).text(), each.numeric(), each.provenance()))
                .toList();
        return new Grid(
                titles,
                size,
                row -> rows.apply(row).stream().map(StudyGrids::shown).toList(),
                Stream.concat(titles.stream().map(Grid.Title::text), Stream.of("out of range", "not for design"))
                        .toList(),
                row -> exported(headings, rows.apply(row)));
    }

    private static Grid.Shown shown(StudyTable.Entry entry) {
        Status tone = entry.marks().contains("!")
                ? Status.NO_RESULT
                : entry.marks().isEmpty() ? Status.OK : Status.OUT_OF_RANGE;
        return Grid.Shown.of(entry.shown(), tone);
    }

    /** A mark would turn a number into text, so two last cells name the columns that bear one. */
    private static List<Cell> exported(List<StudyTable.Heading> headings, List<StudyTable.Entry> entries) {
        List<Cell> cells = new ArrayList<>();
        for (StudyTable.Entry entry : entries) {
            cells.add(
                    headings.get(cells.size()).numeric() ? TableResults.number(entry.number()) : Cell.of(entry.text()));
        }
        for (String mark : List.of("*", "!")) {
            cells.add(Cell.of(IntStream.range(0, entries.size())
                    .filter(column -> entries.get(column).marks().contains(mark))
                    .mapToObj(column -> headings.get(column).name())
                    .collect(Collectors.joining(", "))));
        }
        return cells;
    }
}
