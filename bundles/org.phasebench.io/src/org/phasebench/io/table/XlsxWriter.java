package org.phasebench.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.TableException;

/** A workbook of one sheet, with its header in bold and frozen. */
final class XlsxWriter implements TableWriter {
    private static final int ROWS_A_FLUSH = 1000;
    private static final int MAX_CELL_CHARACTERS = 32_767;
    private static final int LEAST_WIDTH = 12;
    private static final int MOST_WIDTH = 50;

    private final Workbook workbook;
    private final Worksheet sheet;
    private int rows;

    XlsxWriter(OutputStream out) {
        workbook = new Workbook(out, "Phasebench", "1.0");
        sheet = workbook.newWorksheet("Results");
        sheet.freezePane(0, 1);
    }

    @Override
    public void row(List<Cell> cells) throws IOException {
        if (rows == Worksheet.MAX_ROWS || cells.size() > Worksheet.MAX_COLS) {
            throw new TableException("A sheet holds 1048576 rows of 16384 cells, and this table is larger. Write CSV.");
        }
        for (int column = 0; column < cells.size(); column++) {
            Cell cell = cells.get(column);
            String text = cell.text();
            if (cell.isNumber()) {
                sheet.value(rows, column, cell.number());
            } else if (!cell.isEmpty()) {
                // Unlike shared strings, inline ones are not kept until the workbook is finished.
                sheet.inlineString(rows, column, text.substring(0, Math.min(text.length(), MAX_CELL_CHARACTERS)));
            }
            if (rows == 0) {
                sheet.style(0, column).bold().set();
                sheet.width(column, Math.clamp(text.length() + 2L, LEAST_WIDTH, MOST_WIDTH));
            }
        }
        if (++rows % ROWS_A_FLUSH == 0) {
            sheet.flush();
        }
    }

    @Override
    public void close() throws IOException {
        workbook.finish();
    }
}
