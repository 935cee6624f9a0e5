package org.phasebench.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasebench.engine.Status;
import org.phasebench.engine.study.Response;
import org.phasebench.engine.study.StudyResult;
import org.phasebench.engine.study.StudyTable;
import org.phasebench.engine.study.SweepResult;
import org.phasebench.engine.study.SweepTable;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.TableResults;
import org.phasebench.ui.grid.Grid;
import org.phasebench.ui.widgets.Words;
import org.phasebench.units.UnitSet;

/** The tables of a study, as grids. */
final class StudyGrids {
    /** @param marked whether it needs the key to its marks */
    record Titled(String title, Grid grid, boolean marked) {}

    private StudyGrids() {}

    static List<Titled> of(StudyResult result, UnitSet units) {
        return result instanceof SweepResult sweep
                ? List.of(ofSweep(sweep, units))
                : result.tables(units).stream().map(StudyGrids::of).toList();
    }

    private static Titled of(StudyTable table) {
        List<StudyTable.Heading> headings = table.headings();
        boolean lastIsEmpty =
                table.rows().stream().allMatch(row -> row.getLast().text().isEmpty());
        int columns = headings.size() - (lastIsEmpty ? 1 : 0);
        return new Titled(
                table.title(),
                grid(
                        headings.subList(0, columns),
                        table.rows().size(),
                        row -> table.rows().get(row).subList(0, columns)),
                table.hasMarks());
    }

    /** It may have a hundred thousand rows, of which a screenful is looked at. Only gaps need the last column. */
    private static Titled ofSweep(SweepResult sweep, UnitSet units) {
        SweepTable layout = new SweepTable(sweep.sweep(), units);
        int columns = layout.headings().size() - (sweep.anyReading(reading -> !reading.hasResult()) ? 0 : 1);
        List<StudyTable.Heading> headings = layout.headings().subList(0, columns);
        Grid full = grid(
                headings,
                sweep.rows().size(),
                row -> layout.entries(sweep.rows().get(row)).subList(0, columns));
        Response response = sweep.sweep().response();
        // The output's unit stands once above the table, which leaves room on the screen for more methods.
        List<Grid.Title> brief = new ArrayList<>(full.titles());
        for (int i = response.factors().size(); i < columns; i++) {
            brief.set(i, title(headings.get(i), ""));
        }
        return new Titled(
                Grid.Title.ofNumbers(
                                layout.title(),
                                units.unit(response.watched().kind()).symbol())
                        .text(),
                new Grid(brief, full.size(), full.row(), full.exportedTitles(), full.exportedRow()),
                sweep.anyReading(reading -> reading.status() == Status.OUT_OF_RANGE || reading.unsafeForDesign()));
    }

    /** A parameter such as coolingWater keeps its spelling. */
    private static Grid.Title title(StudyTable.Heading heading, String unit) {
        String name = heading.name().matches("[a-z][a-z -]*") ? Words.sentence(heading.name()) : heading.name();
        return new Grid.Title(Grid.Title.ofNumbers(name, unit).text(), heading.numeric(), heading.provenance());
    }

    private static Grid grid(List<StudyTable.Heading> headings, int size, IntFunction<List<StudyTable.Entry>> rows) {
        List<Grid.Title> titles =
                headings.stream().map(each -> title(each, each.unit())).toList();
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
