package org.phasebench.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.units.QuantityException;
import org.phasebench.units.Units;

/**
 * The top of a table: comments, perhaps a title, the headings and perhaps a row of units.
 *
 * @param row that of the headings
 * @param lastRow the number of the last row that is not data
 * @param known how many headings name a field
 * @param preview the first rows of data
 */
record Header(Comments comments, Row row, int lastRow, List<Heading> headings, int known, List<Row> preview) {
    private static final Pattern NUMBER = Pattern.compile("(?!1/\\D)[-+\u2212]?[.,]?\\d.*");
    private static final int MOST_COLUMNS = 1000;

    /** Empty for a table with nothing in it. */
    static Optional<Header> find(Table table, List<Field> fields) {
        List<Row> top;
        try (Stream<Row> rows = table.rows()) {
            top = rows.filter(row -> row.filled() > 0).limit(Comments.TOP_ROWS).toList();
        }
        List<Row> body = top.stream().filter(row -> !Comments.isComment(row)).toList();
        if (body.isEmpty()) {
            return Optional.empty();
        }
        if (body.stream().anyMatch(row -> row.width() > MOST_COLUMNS)) {
            throw new TableException(table.name() + " has more than " + MOST_COLUMNS + " columns, which is the limit");
        }
        int at = headerIndex(body, fields);
        Row row = body.get(at);
        List<Heading> headings = headings(row, fields);
        int width = filledWidth(table, row, body.subList(at, body.size()));
        while (headings.size() < width) {
            headings.add(Heading.of("", fields));
        }
        int known = known(headings, fields);
        if (at + 1 < body.size() && isUnitRow(body.get(at + 1), headings, fields)) {
            Row units = body.get(++at);
            for (int i = 0; i < headings.size(); i++) {
                headings.set(i, headings.get(i).over(units.cell(i).text()));
            }
        }
        List<Row> preview = body.subList(at + 1, body.size());
        Comments comments = Comments.among(top.subList(0, top.indexOf(row)));
        return Optional.of(new Header(comments, row, body.get(at).number(), headings, known, preview));
    }

    /** Of the wide rows of words above the first wide row of numbers, the one that names the most fields. */
    private static int headerIndex(List<Row> body, List<Field> fields) {
        int usualWidth = body.stream()
                .mapToInt(Row::filled)
                .sorted()
                .skip(body.size() / 2)
                .findFirst()
                .orElseThrow();
        int best = 0;
        long bestScore = -1;
        for (int i = 0; i < body.size(); i++) {
            Row row = body.get(i);
            long numbers = row.cells().stream().filter(Header::isNumber).count();
            if (numbers > 0 && bestScore > MOST_COLUMNS && row.filled() >= usualWidth && row.filled() > 2) {
                break;
            }
            if (2 * row.filled() >= usualWidth && 2 * numbers < row.filled()) {
                long score = (long) known(headings(row, fields), fields) * (MOST_COLUMNS + 1) + row.filled();
                if (score > bestScore) {
                    best = i;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private static List<Heading> headings(Row row, List<Field> fields) {
        List<Heading> headings = new ArrayList<>();
        for (Cell cell : row.cells().subList(0, row.width())) {
            headings.add(Heading.of(cell.plainText(), fields));
        }
        return headings;
    }

    /** Takes in the columns that have values but no heading. In text, those past the last separator have slipped. */
    private static int filledWidth(Table table, Row header, List<Row> rows) {
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        return table.sheet().isEmpty() ? Math.min(width, header.cells().size()) : width;
    }

    private static int known(List<Heading> headings, List<Field> fields) {
        return (int) headings.stream().filter(each -> each.isKnown(fields)).count();
    }

    private static boolean isUnitRow(Row row, List<Heading> headings, List<Field> fields) {
        boolean anyUnit = false;
        for (int i = 0; i < headings.size(); i++) {
            Cell cell = row.cell(i);
            if (isNumber(cell) && !(cell.text().equals("1") && headings.size() > 1)) {
                return false;
            }
            boolean ofWords = FieldNames.find(headings.get(i).name(), fields)
                    .filter(field -> !field.isNumeric())
                    .isPresent();
            anyUnit |= !ofWords && !cell.isEmpty() && !isNumber(cell) && isUnit(cell.text());
        }
        return anyUnit && !hasBareOneUnderDimension(row, headings, fields);
    }

    /** A 1 is the unit of a pure number, but under anything else it is a value. */
    private static boolean hasBareOneUnderDimension(Row row, List<Heading> headings, List<Field> fields) {
        for (int i = 0; i < headings.size(); i++) {
            if (row.cell(i).text().equals("1")
                    && FieldNames.find(headings.get(i).name(), fields)
                            .filter(field -> field.kind().unit().isEmpty())
                            .isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isUnit(String text) {
        String unit = Heading.bare(text);
        try {
            return unit.isEmpty() || Units.parse(unit) != null;
        } catch (QuantityException e) {
            return !unit.equals(text);
        }
    }

    static boolean isNumber(Cell cell) {
        return cell.isNumber() || NUMBER.matcher(cell.plainText()).matches();
    }
}
