package org.phasebench.io.report.content;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.phasebench.engine.Product;
import org.phasebench.engine.Progress;
import org.phasebench.engine.table.Cell;
import org.phasebench.io.drawing.Figure;
import org.phasebench.io.drawing.FigureTable;
import org.phasebench.io.table.TableWriter;

/** Writes a document as a workbook: a sheet for each chapter, and after it one with the points of its charts. */
public final class WorkbookWriter {
    private static final int LONGEST_SHEET_NAME = 31;
    private static final int CHART_DIGITS = 6;

    private WorkbookWriter() {}

    public static void write(Document document, OutputStream out, Progress progress) throws IOException {
        Workbook workbook = new Workbook(out, Product.NAME, "1.0");
        int number = 0;
        for (Chapter chapter : document.chapters()) {
            progress.checkCancelled();
            number++;
            Sheet sheet = new Sheet(workbook.newWorksheet(sheetName(number + " " + chapter.title())));
            if (number == 1) {
                sheet.title(document.title());
                document.titleBlock().forEach(sheet::add);
                sheet.skipRow();
            }
            sheet.title(number + " " + chapter.title());
            chapter.blocks().forEach(sheet::add);
            sheet.finish();
            writeCharts(workbook, number, chapter);
        }
        workbook.finish();
    }

    /** The number in front keeps the names distinct when they are cut. */
    private static String sheetName(String title) {
        String allowed = title.replaceAll("[\\\\/?*\\[\\]:'\\p{Cntrl}\\x{fffe}-\\x{10ffff}]", " ");
        return allowed.substring(0, Math.min(allowed.length(), LONGEST_SHEET_NAME))
                .strip();
    }

    private static void writeCharts(Workbook workbook, int number, Chapter chapter) throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (Block block : chapter.blocks()) {
            if (block instanceof Block.Chart(String title, Figure figure)) {
                blocks.add(new Block.Heading(title));
                blocks.add(points(figure));
            }
        }
        if (!blocks.isEmpty()) {
            Sheet sheet = new Sheet(workbook.newWorksheet(number + ".1 Charts"));
            sheet.title("Charts of " + chapter.title());
            blocks.forEach(sheet::add);
            sheet.finish();
        }
    }

    private static Block points(Figure figure) throws IOException {
        List<Column> columns = new ArrayList<>();
        List<List<Item>> rows = new ArrayList<>();
        new FigureTable(figure).writeTo(new TableWriter() {
            @Override
            public void header(List<String> headings) {
                headings.forEach(each -> columns.add(columns.isEmpty() ? Column.words(each) : Column.number(each)));
            }

            @Override
            public void row(List<Cell> cells) {
                rows.add(cells.stream().map(WorkbookWriter::item).toList());
            }

            @Override
            public void close() {}
        });
        return new Block.Table(columns, rows);
    }

    private static Item item(Cell cell) {
        return cell.isNumber() ? new Item.Quantity(cell.number(), "", CHART_DIGITS) : Item.text(cell.text());
    }
}
