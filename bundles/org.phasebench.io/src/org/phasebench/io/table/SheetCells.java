package org.phasebench.io.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.phasebench.engine.table.Cell;

/** Reads a spreadsheet's cell as its user sees it. */
final class SheetCells {
    /** Quoted text, escaped characters, colours and conditions: the parts of a number format that scale nothing. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

    private static final Pattern DATE_LETTER = Pattern.compile("(?i)[dyh]|mm|ss");
    private static final double LAST_DAY = 2_958_465;
    private static final double SECONDS_A_DAY = 86_400;
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    private SheetCells() {}

    static Cell read(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return Cell.EMPTY;
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return formatted(number, cell.getDataFormatId(), cell.getDataFormatString());
        }
        if (value == null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            // Never calculated, as in a workbook that a script wrote. It must not pass for an empty cell.
            return Cell.of("=" + cell.getFormula());
        }
        return Cell.of(value != null ? value.toString() : cell.getRawValue() != null ? cell.getRawValue() : "");
    }

    private static Cell formatted(BigDecimal number, Integer formatId, String format) {
        int id = formatId == null ? 0 : formatId;
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return Cell.of(number.toString());
        }
        if (id == 0) {
            return Cell.of(value);
        }
        String code = format == null ? "" : DECORATION.matcher(format).replaceAll("");
        if (id == 9 || id == 10 || code.contains("%")) {
            // The cell shows 10 % and holds 0.1, which a column headed [%] would make 0.1 %.
            return Cell.of(Cell.of(number.scaleByPowerOfTen(2).doubleValue()).text() + " %");
        }
        boolean date = id >= 14 && id <= 22 || DATE_LETTER.matcher(code).find();
        if (date && value >= 0 && value <= LAST_DAY) {
            // A spreadsheet turns a typed 1/4 or 1.5 into a date, whose day number must not pass for the value.
            LocalDateTime moment = DAY_ZERO.plusSeconds(Math.round(value * SECONDS_A_DAY));
            boolean midnight = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
            return Cell.of((value < 1 ? moment.toLocalTime() : midnight ? moment.toLocalDate() : moment).toString());
        }
        return Cell.of(value);
    }
}
