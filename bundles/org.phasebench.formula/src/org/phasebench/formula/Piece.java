package org.phasebench.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasebench.units.Typography;

/** A stretch of a file's text that knows its place, so that a mistake in it can be pointed at. */
record Piece(String file, int start, int end) {
    private static final Pattern NEXT_SETTING = Pattern.compile(";|,(?=\\s*[\\p{L}_][\\p{L}\\d_.]*\\s*=(?!=))");

    /** The text before and after a word. */
    record Halves(Piece before, Optional<Piece> after) {}

    /** {@code name = value}. */
    record Setting(Piece name, Piece value) {}

    Piece {
        while (start < end && Typography.plain(file.charAt(start)) == ' ') {
            start++;
        }
        while (end > start && Typography.plain(file.charAt(end - 1)) == ' ') {
            end--;
        }
    }

    static Pattern word(String alternatives) {
        return Pattern.compile("(?<!\\S)(?:" + alternatives + ")(?!\\S)");
    }

    String text() {
        return file.substring(start, end);
    }

    /** On one line, with single spaces. */
    String words() {
        return text().replaceAll("\\s+", " ");
    }

    /** With typographic dashes and quotes made plain, and no quotes around it: an id or a word. */
    String plain() {
        StringBuilder plain = new StringBuilder();
        words().chars().forEach(letter -> plain.append(Typography.plain((char) letter)));
        return plain.toString().replaceAll("^[\"'](.*)[\"']$", "$1");
    }

    boolean isEmpty() {
        return start == end;
    }

    /** Offsets are from this piece's start. */
    Piece part(int from, int to) {
        return new Piece(file, Math.min(start + from, end), Math.min(start + Math.max(from, to), end));
    }

    Halves split(Pattern separator) {
        Matcher found = separator.matcher(text());
        return found.find()
                ? new Halves(part(0, found.start()), Optional.of(part(found.end(), end - start)))
                : new Halves(this, Optional.empty());
    }

    /** Reads {@code a = 1; b = 2}. */
    List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        for (Optional<Piece> rest = Optional.of(this); rest.isPresent(); ) {
            Halves halves = rest.get().split(NEXT_SETTING);
            Piece one = halves.before();
            int equals = one.text().indexOf('=');
            if (equals > 0) {
                settings.add(new Setting(one.part(0, equals), one.part(equals + 1, one.end - one.start)));
            } else if (!one.isEmpty()) {
                throw one.mistake("name = value is expected here");
            }
            rest = halves.after();
        }
        return settings;
    }

    int line() {
        int line = 1;
        for (int i = 0; i < start; i++) {
            line += endsLine(i) ? 1 : 0;
        }
        return line;
    }

    private boolean endsLine(int at) {
        return file.charAt(at) == '\n' || file.charAt(at) == '\r' && !file.startsWith("\n", at + 1);
    }

    Mistake mistake(String cause) {
        return new Mistake(diagnostic(Diagnostic.Severity.ERROR, cause));
    }

    Diagnostic diagnostic(Diagnostic.Severity severity, String cause) {
        int lineStart = start;
        while (lineStart > 0 && !endsLine(lineStart - 1)) {
            lineStart--;
        }
        return new Diagnostic(severity, line(), start - lineStart + 1, start, end, cause);
    }

    @Override
    public String toString() {
        return words();
    }
}
