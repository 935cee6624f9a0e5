package org.phasebench.units.expression;

import java.util.Set;
import org.phasebench.units.Typography;

/** A place in the text of an expression. It sees typographic signs as their plain forms. */
final class Cursor {
    static final Set<String> KEYWORDS = Set.of("if", "then", "else", "and", "or", "not", "yes", "no", "true", "false");

    private final String text;
    private int at;

    Cursor(String text) {
        this.text = text;
    }

    int at() {
        return at;
    }

    void moveTo(int index) {
        at = index;
    }

    int length() {
        return text.length();
    }

    char raw(int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }

    char plain(int index) {
        return Typography.plain(raw(index));
    }

    String slice(int start, int end) {
        return text.substring(start, end);
    }

    int afterSpaces(int start) {
        int end = start;
        while (plain(end) == ' ') {
            end++;
        }
        return end;
    }

    /** Where the next thing starts. */
    int next() {
        return afterSpaces(at);
    }

    boolean isDigit(int index) {
        return raw(index) >= '0' && raw(index) <= '9';
    }

    int afterDigits(int start) {
        int end = start;
        while (isDigit(end)) {
            end++;
        }
        return end;
    }

    /** The end of the name that starts here; the start itself if none does. */
    int nameEnd(int start) {
        int end = start;
        while (Character.isLetter(raw(end)) || raw(end) == '_' || end > start && isDigit(end)) {
            end++;
        }
        return end;
    }

    boolean take(String sign) {
        int start = next();
        for (int i = 0; i < sign.length(); i++) {
            if (plain(start + i) != sign.charAt(i)) {
                return false;
            }
        }
        at = start + sign.length();
        return true;
    }

    boolean takeWord(String word) {
        return nameEnd(next()) == next() + word.length() && take(word);
    }

    void expect(String sign) {
        if (!(KEYWORDS.contains(sign) ? takeWord(sign) : take(sign))) {
            throw unexpected("'" + sign + "'");
        }
    }

    Span from(int start) {
        return new Span(start, at);
    }

    ExpressionException unexpected(String wanted) {
        int start = next();
        if (start >= text.length()) {
            return new ExpressionException(new Span(start, start), wanted + " is missing at the end");
        }
        int end = Math.max(nameEnd(start), text.offsetByCodePoints(start, 1));
        return new ExpressionException(new Span(start, end), wanted + " is expected, not '" + slice(start, end) + "'");
    }
}
