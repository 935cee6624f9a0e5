package org.phasebench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasebench.engine.study.StudyResult;
import org.phasebench.engine.study.StudyTable;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.TableResults;
import org.phasebench.io.table.TableWriter;

/** The tables and notes of studies, as text and as CSV. */
record StudyPage(Call call) {

    /** Writes the JSON of a command. */
    interface Document {
        void writeTo(JsonWriter json) throws IOException;
    }

    /** In the format that was asked for. Notes go to standard error unless they stand under a table. */
    void write(List<? extends StudyResult> results, Document document) throws IOException {
        switch (call.format()) {
            case TABLE ->
                call.console()
                        .print(results.stream().map(result -> text(result, "")).collect(Collectors.joining("\n")));
            case CSV ->
                writeCsv(results.stream()
                        .map(result -> result.tables(call.units()).getFirst())
                        .toList());
            case JSON -> {
                document.writeTo(Json.open(call.console().out()));
                call.console().line("");
            }
        }
        call.console().out().flush();
        if (call.format() != Format.TABLE) {
            results.forEach(this::tellNotes);
        }
    }

    void tellNotes(StudyResult result) {
        result.notes().forEach(note -> call.console().tell(note.format(call.units()::format)));
    }

    String text(StudyResult result, String indent) {
        StringJoiner page = new StringJoiner("\n");
        for (StudyTable table : result.tables(call.units())) {
            TextTable text = headed(table.headings(), indent + "  ");
            table.rows().forEach(row -> text.row(shown(row)));
            page.add(TextTable.wrap(indent, table.title())
                    + text
                    + (table.hasMarks() ? indent + "  " + StudyTable.KEY + "\n" : ""));
        }
        if (!result.notes().isEmpty()) {
            page.add(result.notes().stream()
                    .map(note -> TextTable.wrap(indent + "- ", note.format(call.units()::format)))
                    .collect(Collectors.joining()));
        }
        return page.toString();
    }

    static TextTable headed(List<StudyTable.Heading> headings, String indent) {
        TextTable table = new TextTable(indent)
                .numbersIn(IntStream.range(0, headings.size())
                        .filter(i -> headings.get(i).numeric())
                        .toArray());
        Stream.<Function<StudyTable.Heading, String>>of(
                        StudyTable.Heading::name,
                        heading -> heading.provenance().isEmpty() ? "" : "[" + heading.provenance() + "]",
                        StudyTable.Heading::unit)
                .map(part -> headings.stream().map(part).toList())
                .filter(line -> !line.stream().allMatch(String::isEmpty))
                .forEach(table::row);
        return table;
    }

    static List<String> shown(List<StudyTable.Entry> row) {
        return row.stream().map(StudyTable.Entry::shown).toList();
    }

    /** The tables share their headings. Each row ends in its marks and the title of its table. */
    private void writeCsv(List<StudyTable> tables) throws IOException {
        TableWriter csv = TableWriter.csv(call.console().out());
        List<String> headings = new ArrayList<>();
        tables.getFirst()
                .headings()
                .forEach(each -> headings.add((each.name().isEmpty() ? "remark" : each.name())
                        + (each.unit().isEmpty() ? "" : " [" + each.unit() + "]")));
        headings.addAll(List.of("marks", "study"));
        csv.header(headings);
        for (StudyTable table : tables) {
            for (List<StudyTable.Entry> row : table.rows()) {
                List<Cell> cells = new ArrayList<>();
                for (StudyTable.Entry entry : row) {
                    cells.add(
                            Double.isNaN(entry.number())
                                    ? Cell.of(entry.text().equals(Shown.ABSENT) ? "" : entry.text())
                                    : TableResults.number(entry.number()));
                }
                cells.add(Cell.of(row.stream().map(StudyTable.Entry::marks).collect(Collectors.joining())));
                cells.add(Cell.of(table.title()));
                csv.row(cells);
            }
        }
    }
}
