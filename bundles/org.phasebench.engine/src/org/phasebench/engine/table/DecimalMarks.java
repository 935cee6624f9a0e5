package org.phasebench.engine.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Settles whether 1,500 and 1.500 are one and a half or fifteen hundred: by the other numbers of the column, failing
 * that by those of the table, and failing that by the separator.
 */
final class DecimalMarks {
    /** What a cell shows of the table's decimal mark. */
    enum Sign {
        NOTHING,
        POINT,
        COMMA,
        UNCLEAR_POINT,
        UNCLEAR_COMMA
    }

    /** The cell is to show its own mark. */
    static final char EITHER = 0;

    private static final int GROUP = 3;
    private static final Pattern DIGITS =
            Pattern.compile("[-+\u2212]?+\\s*+([\\d.,]*+)([eE][-+]?\\d|\\s*[x*\u00d7]\\s*10)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPS = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(\\1\\d{3})++");

    private record Place(Column column, Sign sign) {}

    private final ColumnMapping mapping;
    private final boolean[] points;
    private final boolean[] commas;
    private final Map<Place, Row> unclear = new HashMap<>();
    private final Map<Place, Character> settled = new HashMap<>();
    private boolean anyPoint;
    private boolean anyComma;

    DecimalMarks(ColumnMapping mapping) {
        this.mapping = mapping;
        points = new boolean[mapping.columns().size()];
        commas = new boolean[mapping.columns().size()];
    }

    static Sign signOf(Cell cell) {
        String text = cell.plainText();
        if (cell.isNumber() || text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return Sign.NOTHING;
        }
        if (isPlainDecimal(text)) {
            int mark = Math.max(text.indexOf('.'), text.indexOf(','));
            return signOf(
                    text.charAt(mark), mark <= GROUP && mark == text.length() - 1 - GROUP && text.charAt(0) != '0');
        }
        Matcher number = DIGITS.matcher(text);
        String digits = number.lookingAt() ? number.group(1) : "";
        int comma = digits.lastIndexOf(',');
        int point = digits.lastIndexOf('.');
        int last = Math.max(comma, point);
        if (last < 0 || last == digits.length() - 1) {
            return Sign.NOTHING;
        }
        if (digits.indexOf(digits.charAt(last)) != last) {
            return !GROUPS.matcher(digits).matches() ? Sign.NOTHING : comma < 0 ? Sign.COMMA : Sign.POINT;
        }
        return signOf(
                digits.charAt(last),
                number.group(2) == null && THOUSANDS.matcher(digits).matches());
    }

    private static Sign signOf(char mark, boolean mayBeThousands) {
        if (mayBeThousands) {
            return mark == '.' ? Sign.UNCLEAR_POINT : Sign.UNCLEAR_COMMA;
        }
        return mark == '.' ? Sign.POINT : Sign.COMMA;
    }

    /** Digits with one mark among them, as most cells are. The patterns took an eighth of a long table's time. */
    private static boolean isPlainDecimal(String text) {
        int others = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                others += i == 0 || i == text.length() - 1 ? 2 : 1;
            }
        }
        return others == 1;
    }

    void observe(Row row, Column column) {
        Sign sign = signOf(row.cell(column.index()));
        if (sign == Sign.POINT) {
            points[column.index()] = true;
            anyPoint = true;
        } else if (sign == Sign.COMMA) {
            commas[column.index()] = true;
            anyComma = true;
        } else if (sign != Sign.NOTHING) {
            unclear.putIfAbsent(new Place(column, sign), row);
        }
    }

    /**
     * Call it when every row has been observed.
     *
     * @param notes takes a sentence for each reading that could surprise
     * @throws TableException for a number that nothing settles
     */
    void settle(List<String> notes) {
        for (Column column : mapping.columns()) {
            for (Sign sign : List.of(Sign.UNCLEAR_POINT, Sign.UNCLEAR_COMMA)) {
                Place place = new Place(column, sign);
                if (unclear.containsKey(place)) {
                    settled.put(place, settle(place, unclear.get(place), notes));
                }
            }
        }
    }

    private char settle(Place place, Row row, List<String> notes) {
        int index = place.column().index();
        boolean ownEvidence = points[index] || commas[index];
        boolean point = ownEvidence ? points[index] : anyPoint;
        boolean comma = ownEvidence ? commas[index] : anyComma;
        char written = place.sign() == Sign.UNCLEAR_POINT ? '.' : ',';
        char mark = point || comma ? byCells(point, comma, written) : bySeparator(written);
        String text = row.cell(index).plainText();
        String asDecimal = text.replaceFirst("[.,]", ".");
        String asThousands = text.replaceFirst("[.,]", "");
        if (mark == EITHER) {
            throw new TableException(mapping.where(row, place.column()) + ": '" + text + "' is ambiguous: it may be "
                    + asDecimal + " or " + asThousands + ", and "
                    + (point || comma ? "the table mixes decimal points and commas" : "no other cell shows which")
                    + ". Use one decimal mark and no thousands separator, or add a digit, as in "
                    + text.replaceFirst("([.,]\\d{3})", "$10") + ".");
        }
        boolean doubtful = !point && !comma && mapping.table().separator() == Table.Separator.SEMICOLON;
        if (mark != written || doubtful && written == '.') {
            notes.add("In " + place.column() + ", numbers such as '" + text + "' (row " + row.number()
                    + ") were read as " + (mark == written ? asDecimal : asThousands) + ".");
        }
        return mark;
    }

    private char byCells(boolean point, boolean comma, char written) {
        // Nobody sets off thousands with points in a comma-separated file, so there 1.500 beside 0,5 is a mixture.
        boolean mixed = comma && (point || written == '.' && mapping.table().separator() == Table.Separator.COMMA);
        return mixed ? EITHER : point ? '.' : ',';
    }

    private char bySeparator(char written) {
        if (unclear.keySet().stream().map(Place::sign).distinct().count() > 1
                && mapping.table().separator() != Table.Separator.COMMA) {
            return written == '.' ? '.' : EITHER;
        }
        return switch (mapping.table().separator()) {
            case COMMA -> '.';
            case SEMICOLON -> written;
            case OTHER -> written == '.' ? '.' : EITHER;
        };
    }

    char markOf(Cell cell, Column column) {
        if (settled.isEmpty()) {
            return EITHER;
        }
        return settled.getOrDefault(new Place(column, signOf(cell)), EITHER);
    }

    /** Whether the table as a whole writes decimal commas. */
    boolean usesCommas() {
        return !anyPoint && (anyComma || settled.containsValue(','));
    }
}
