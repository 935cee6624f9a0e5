package org.phasebench.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phasebench.engine.study.StudyTable;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Column;
import org.phasebench.io.report.content.Item;

/**
 * A study's table, cut into as many as it takes to fit the width of a page.
 *
 * @param keys how many columns at the left name a row, and so stand in each part
 */
record StudyTables(StudyTable table, int keys, int mostRows) {
    private static final int MOST_COLUMNS = 8;

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(table.title())));
        int stride = Math.max(1, Math.ceilDiv(table.rows().size(), mostRows));
        List<List<StudyTable.Entry>> rows = IntStream.range(0, table.rows().size())
                .filter(row -> row % stride == 0 || row == table.rows().size() - 1)
                .mapToObj(table.rows()::get)
                .toList();
        if (stride > 1) {
            blocks.add(Block.text(
                    "One row in " + stride + " is listed, of " + table.rows().size() + "."));
        }
        List<Integer> rest = IntStream.range(keys, table.headings().size())
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.get(column).text().isEmpty()))
                .boxed()
                .toList();
        int parts = Math.max(1, Math.ceilDiv(rest.size(), MOST_COLUMNS - keys));
        for (int part = 0; part < parts; part++) {
            List<Integer> columns =
                    new ArrayList<>(IntStream.range(0, keys).boxed().toList());
            columns.addAll(rest.subList(part * rest.size() / parts, (part + 1) * rest.size() / parts));
            blocks.add(new Block.Table(
                    columns.stream()
                            .map(table.headings()::get)
                            .map(StudyTables::column)
                            .toList(),
                    rows.stream()
                            .map(row -> columns.stream()
                                    .map(row::get)
                                    .map(StudyTables::item)
                                    .toList())
                            .toList()));
        }
        if (table.hasMarks()) {
            blocks.add(Block.text(StudyTable.KEY));
        }
        return blocks;
    }

    private static Column column(StudyTable.Heading heading) {
        String text = heading.name()
                + (heading.provenance().isEmpty() ? "" : "\n" + heading.provenance())
                + (heading.unit().isEmpty() ? "" : "\n[" + heading.unit() + "]");
        return heading.numeric() ? Column.quantity(text) : Column.words(text);
    }

    /** The marks stand where a unit would, so that the number stays a number. */
    private static Item item(StudyTable.Entry entry) {
        return Double.isFinite(entry.number())
                ? new Item.Quantity(
                        entry.number(),
                        entry.marks(),
                        new BigDecimal(entry.text()).stripTrailingZeros().precision())
                : Item.text(entry.shown());
    }
}
