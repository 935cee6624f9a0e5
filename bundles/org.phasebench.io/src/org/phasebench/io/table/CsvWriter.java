package org.phasebench.io.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.phasebench.engine.table.Cell;

/** CSV or TSV with a decimal point. */
final class CsvWriter implements TableWriter {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final Writer out;
    private final CSVFormat format;
    private final StringBuilder line = new StringBuilder();

    CsvWriter(Writer out, char separator) {
        this.out = out;
        format = CSVFormat.DEFAULT.builder().setDelimiter(separator).get();
    }

    @Override
    public void row(List<Cell> cells) throws IOException {
        line.setLength(0);
        boolean first = true;
        for (Cell cell : cells) {
            format.print(inert(cell), line, first);
            first = false;
        }
        out.append(line.append('\n'));
    }

    /** A leading apostrophe keeps a spreadsheet from running text as a formula. */
    private static String inert(Cell cell) {
        boolean risky = !cell.isNumber()
                && !cell.isEmpty()
                && FORMULA_STARTS.indexOf(cell.text().charAt(0)) >= 0;
        return risky ? "'" + cell.text() : cell.text();
    }

    @Override
    public void close() throws IOException {
        out.flush();
    }
}
