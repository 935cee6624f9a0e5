package org.phasebench.io.table;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.Row;
import org.phasebench.engine.table.Table;
import org.phasebench.engine.table.TableException;

/** CSV, TSV or pasted text. */
final class TextTable implements Table {
    /** Opens the text at its start. */
    interface Text {
        Reader open() throws IOException;
    }

    private static final int MAX_ROW_CHARACTERS = 1 << 20;
    private static final int SAMPLE_CHARACTERS = 1 << 16;
    private static final int SAMPLE_LINES = 100;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\w])\"?[,;\\s]*");
    private static final Pattern COMMENT = Pattern.compile("#\\s*[\\w -]{1,40}:.*", Pattern.DOTALL);
    private static final Pattern PADDING = Pattern.compile("(?<![,;\\s])[,;\\s]++$");

    private final String name;
    private final Text text;
    private final List<String> notes;
    /** The leading comments. They are prose, so their commas and quotation marks mean nothing. */
    private final List<Row> comments = new ArrayList<>();

    private final char separator;

    TextTable(String name, Text text, List<String> notes) {
        this.name = name;
        this.text = text;
        this.notes = notes;
        List<String> lines = sample();
        char stated = 0;
        for (String line : lines) {
            Matcher hint = SEPARATOR_LINE.matcher(line);
            Cell cell = Cell.EMPTY;
            if (hint.matches()) {
                stated = hint.group(1).charAt(0);
            } else if (COMMENT.matcher(line).matches()) {
                cell = Cell.of(PADDING.matcher(line).replaceFirst(""));
            } else if (!line.isBlank()) {
                break;
            }
            comments.add(new Row(comments.size() + 1, List.of(cell)));
        }
        Stream<String> body = lines.stream().skip(comments.size()).limit(SAMPLE_LINES);
        separator = stated != 0 ? stated : Separators.find(body.toList());
    }

    private List<String> sample() {
        try (BufferedReader reader = open()) {
            StringBuilder start = new StringBuilder();
            for (int c = reader.read(); c >= 0 && start.length() < SAMPLE_CHARACTERS; c = reader.read()) {
                start.append((char) c);
            }
            return start.toString().lines().toList();
        } catch (IOException e) {
            throw TableReader.unreadable(name, e);
        }
    }

    private BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(text.open());
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String sheet() {
        return "";
    }

    @Override
    public Separator separator() {
        return switch (separator) {
            case ',' -> Separator.COMMA;
            case ';' -> Separator.SEMICOLON;
            default -> Separator.OTHER;
        };
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public Stream<Row> rows() {
        try {
            Records records = new Records(open());
            Stream<Row> body = Stream.iterate(records.first(), Objects::nonNull, previous -> records.next());
            return Stream.concat(comments.stream(), body).onClose(records::release);
        } catch (IOException e) {
            throw TableReader.unreadable(name, e);
        }
    }

    /** Feeds the parser, and stops it before a quotation mark that is never closed has filled the memory. */
    private final class Records extends FilterReader {
        private Iterator<CSVRecord> parsed;
        private int rowNumber = comments.size();
        private long sinceLastRow;

        Records(Reader source) {
            super(source);
        }

        Row first() throws IOException {
            for (int lines = 0, last = 0; lines < comments.size() && last >= 0; ) {
                last = in.read();
                in.mark(1);
                if (last == '\r' && in.read() != '\n') {
                    in.reset();
                }
                lines += last == '\r' || last == '\n' ? 1 : 0;
            }
            parsed = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreEmptyLines(false)
                    .setIgnoreSurroundingSpaces(true)
                    .setTrailingData(true)
                    .get()
                    .parse(this)
                    .iterator();
            return next();
        }

        /** Null at the end. */
        Row next() {
            rowNumber++;
            sinceLastRow = 0;
            try {
                if (!parsed.hasNext()) {
                    return null;
                }
                String[] values = parsed.next().values();
                List<Cell> cells = new ArrayList<>(values.length);
                for (String value : values) {
                    cells.add(Cell.of(value));
                }
                return new Row(rowNumber, cells);
            } catch (UncheckedIOException e) {
                if (e.getCause() instanceof CSVException) {
                    throw fault("a quotation mark opens a cell and is never closed");
                }
                throw TableReader.unreadable(name, e.getCause());
            }
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (sinceLastRow > MAX_ROW_CHARACTERS) {
                throw fault("the row is longer than a million characters, or a quotation mark in it is never closed");
            }
            int count = in.read(buffer, offset, length);
            sinceLastRow += count;
            return count;
        }

        private TableException fault(String cause) {
            release();
            return new TableException(name + ", row " + rowNumber + ": " + cause);
        }

        void release() {
            try {
                close();
            } catch (IOException e) {
                throw TableReader.unreadable(name, e);
            }
        }
    }
}
