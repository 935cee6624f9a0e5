package org.phasebench.cli;

import java.util.ArrayList;
import java.util.List;

/** Columns of text for a terminal. Numbers line up on their decimal points, and a long last column is wrapped. */
final class TextTable {
    static final int PAGE_WIDTH = 110;

    private static final String GAP = "  ";
    private static final int LEAST_WRAP = 40;

    private final String indent;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Layout> columns = new ArrayList<>();

    /** The room that a column's texts, and the two halves of its numbers, need. */
    private static final class Layout {
        private boolean numeric;
        private int width;
        private int before;
        private int after;

        void fit(String cell) {
            int point = numeric ? point(cell) : -1;
            if (point >= 0) {
                before = Math.max(before, point);
                after = Math.max(after, cell.length() - point);
            }
            width = Math.max(Math.max(width, cell.length()), before + after);
        }

        String pad(String cell) {
            if (!numeric) {
                return cell + spaces(width - cell.length());
            }
            int point = point(cell);
            String tailed = point < 0 ? cell : cell + spaces(after - (cell.length() - point));
            return spaces(width - tailed.length()) + tailed;
        }

        /** Where a number's whole part ends; -1 for anything else. */
        private static int point(String cell) {
            int start = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
            int end = start;
            while (end < cell.length() && Character.isDigit(cell.charAt(end))) {
                end++;
            }
            return end > start && !cell.startsWith("/", end) ? end : -1;
        }
    }

    TextTable(String indent) {
        this.indent = indent;
    }

    /** Call it before any row is added. */
    TextTable numbersIn(int... indices) {
        for (int index : indices) {
            column(index).numeric = true;
        }
        return this;
    }

    TextTable row(String... cells) {
        return row(List.of(cells));
    }

    TextTable row(List<String> cells) {
        List<String> row = new ArrayList<>();
        for (String cell : cells) {
            column(row.size()).fit(cell);
            row.add(printable(cell));
        }
        rows.add(row);
        return this;
    }

    private Layout column(int index) {
        while (columns.size() <= index) {
            columns.add(new Layout());
        }
        return columns.get(index);
    }

    /** The rows so far, which are then forgotten. The widths are kept, so that a long table can be streamed. */
    String drain() {
        String text = toString();
        rows.clear();
        return text;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size() - 1; i++) {
                line.append(columns.get(i).width == 0 ? "" : columns.get(i).pad(row.get(i)) + GAP);
            }
            Layout last = columns.get(row.size() - 1);
            text.append(
                    last.numeric
                            ? (line + last.pad(row.getLast())).stripTrailing() + "\n"
                            : wrap(line.toString(), row.getLast()));
        }
        return text.toString();
    }

    /** Lines that fit the page: the first after this start, the others below it. */
    static String wrap(String start, String text) {
        int room = Math.max(LEAST_WRAP, PAGE_WIDTH - start.length());
        StringBuilder lines = new StringBuilder();
        String lead = start;
        String rest = printable(text);
        while (rest.length() > room) {
            int cut = rest.lastIndexOf(' ', room);
            cut = cut > 0 ? cut : rest.indexOf(' ', room);
            if (cut < 0) {
                break;
            }
            lines.append(lead).append(rest, 0, cut).append('\n');
            lead = spaces(start.length());
            rest = rest.substring(cut + 1);
        }
        return lines.append((lead + rest).stripTrailing()).append('\n').toString();
    }

    /** Text from a file must not move the cursor or change the terminal's colours. */
    static String printable(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
        }
        return new String(letters);
    }

    private static String spaces(int count) {
        return " ".repeat(Math.max(0, count));
    }
}
