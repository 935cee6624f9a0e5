package org.phasebench.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code # key: value} lines above a table's header. */
public record Comments(List<Line> lines) {
    /** @param key in lower case */
    public record Line(String key, String value) {}

    static final int TOP_ROWS = 200;

    private static final Pattern LINE = Pattern.compile("#\\s*([\\w -]{1,40}):(.*)", Pattern.DOTALL);

    public Comments {
        lines = List.copyOf(lines);
    }

    /** For a table whose task is not known yet. */
    public static Comments of(Table table) {
        try (Stream<Row> rows = table.rows()) {
            return among(rows.limit(TOP_ROWS).toList());
        }
    }

    static Comments among(List<Row> rows) {
        List<Line> lines = new ArrayList<>();
        for (Row row : rows) {
            if (isComment(row)) {
                // A spreadsheet that opened the file has cut the line at its commas.
                Matcher line = LINE.matcher(row.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .map(Cell::text)
                        .collect(Collectors.joining(", ")));
                if (line.matches()) {
                    lines.add(new Line(
                            line.group(1).strip().toLowerCase(Locale.ROOT),
                            line.group(2).strip()));
                }
            }
        }
        return new Comments(lines);
    }

    static boolean isComment(Row row) {
        for (Cell cell : row.cells()) {
            if (!cell.isEmpty()) {
                return cell.text().startsWith("#") && LINE.matcher(cell.text()).matches();
            }
        }
        return false;
    }

    public Optional<String> task() {
        return values("task").findFirst();
    }

    /** Whether the table shows where methods fail or cannot be tested, and so counts in no method's overall error. */
    public boolean isWarning() {
        return values("warning").findAny().isPresent();
    }

    /** Whose measurements these are; may be empty. */
    public String credit() {
        return values("source").collect(Collectors.joining("; "));
    }

    /** Notes, licences and every other line that is meant for the reader. */
    public List<String> caveats() {
        return lines.stream()
                .filter(line -> !List.of("task", "source", "measured").contains(line.key()))
                .map(line -> line.key().equals("note") ? line.value() : line.key() + ": " + line.value())
                .toList();
    }

    /** The names of the columns that hold measured outputs. */
    List<String> measured() {
        return values("measured")
                .flatMap(Pattern.compile("[,;]")::splitAsStream)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private Stream<String> values(String key) {
        return lines.stream().filter(line -> line.key().equals(key)).map(Line::value);
    }
}
