package org.phasebench.units.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasebench.units.Numbers;
import org.phasebench.units.QuantityException;
import org.phasebench.units.Typography;
import org.phasebench.units.Unit;
import org.phasebench.units.Units;
import org.phasebench.units.expression.Syntax.Literal;

/** Reads a number and its unit within an expression. The unit ends at a space, unless it is in square brackets. */
final class LiteralReader {
    static final Unit NO_UNIT = Units.parse("");

    private static final int MOST_FACTORS = 12;
    private static final Pattern POWER =
            Pattern.compile("(\\^|\\*\\*)([-−]?\\d+(\\.\\d+)?|\\([-−]?\\d+([./]\\d+)?\\))");

    private final Cursor cursor;

    LiteralReader(Cursor cursor) {
        this.cursor = cursor;
    }

    /** @param fractions whether {@code 1/4 in} may be a quarter inch here, as it may not after a slash or a power */
    Literal read(boolean fractions) {
        int start = cursor.next();
        int end = fractions ? fractionEnd(start) : start;
        if (end == start) {
            end = decimalEnd(start);
        }
        cursor.moveTo(end);
        if (cursor.raw(end) == ',' && cursor.isDigit(end + 1)) {
            throw new ExpressionException(
                    new Span(start, cursor.afterDigits(end + 1)),
                    "the comma is ambiguous; write decimals with a point, and put a space between arguments");
        }
        double number;
        try {
            number = Numbers.parse(cursor.slice(start, end), '.');
        } catch (QuantityException e) {
            throw new ExpressionException(cursor.from(start), e.reason());
        }
        List<List<String>> lookalikes = new ArrayList<>();
        Unit unit = startsUnit(end) ? unit(lookalikes) : NO_UNIT;
        return new Literal(cursor.from(start), number, unit, List.copyOf(lookalikes));
    }

    /** The unit that is a function's last argument, up to the closing bracket. */
    Unit argument() {
        int start = cursor.next();
        int end = closing(start);
        cursor.moveTo(end);
        String text = cursor.slice(start, end).strip();
        if (text.isEmpty()) {
            throw cursor.unexpected("a unit");
        }
        boolean quoted = text.length() > 2 && text.startsWith("\"") && text.endsWith("\"");
        return parse(quoted ? text.substring(1, text.length() - 1) : text, cursor.from(start));
    }

    private int decimalEnd(int start) {
        int end = cursor.afterDigits(start);
        if (cursor.raw(end) == '.') {
            end = cursor.afterDigits(end + 1);
        }
        int digits = end + ("+-".indexOf(cursor.plain(end + 1)) < 0 ? 1 : 2);
        return "eE".indexOf(cursor.raw(end)) >= 0 && cursor.isDigit(digits) ? cursor.afterDigits(digits) : end;
    }

    /** The end of "1/4", "1 1/2" or "10^5" before a unit; otherwise the start. */
    private int fractionEnd(int start) {
        int slash = cursor.afterDigits(start);
        if (cursor.slice(start, slash).equals("10") && cursor.raw(slash) == '^') {
            int digits = slash + (cursor.plain(slash + 1) == '-' ? 2 : 1);
            return cursor.isDigit(digits) ? beforeUnit(digits, start) : start;
        }
        if (cursor.isDigit(cursor.afterSpaces(slash))) {
            slash = cursor.afterDigits(cursor.afterSpaces(slash));
        }
        if (cursor.plain(slash) != '/' || !cursor.isDigit(slash + 1)) {
            return start;
        }
        return beforeUnit(slash + 1, start);
    }

    /** The end of a whole number that a unit follows. */
    private int beforeUnit(int digits, int otherwise) {
        int end = cursor.afterDigits(digits);
        return end == decimalEnd(digits) && startsUnit(end) ? end : otherwise;
    }

    private boolean startsUnit(int afterNumber) {
        int start = cursor.afterSpaces(afterNumber);
        if (cursor.raw(start) == '[' || cursor.plain(afterNumber) == '"') {
            return true;
        }
        if (cursor.raw(start) == '1' && cursor.raw(start + 1) == '/') {
            return symbolEnd(start + 2) > start + 2;
        }
        return symbolEnd(start) > start && !Cursor.KEYWORDS.contains(cursor.slice(start, cursor.nameEnd(start)));
    }

    private Unit unit(List<List<String>> lookalikes) {
        int start = cursor.next();
        if (cursor.take("[")) {
            String text = CaseNames.read(cursor);
            if (!cursor.take("]") || cursor.raw(cursor.at()) == '.') {
                throw new ExpressionException(cursor.from(start), "an operator such as * is missing before '['");
            }
            return parse(text, cursor.from(start));
        }
        int end = cursor.plain(start) == '"' || cursor.isDigit(start) ? start + 1 : factorEnd(start);
        for (String mark : List.of("(g)", "(a)")) {
            end += cursor.slice(end, Math.min(end + mark.length(), cursor.length()))
                            .equals(mark)
                    ? mark.length()
                    : 0;
        }
        while (lookalikes.size() < MOST_FACTORS && "*/".indexOf(cursor.plain(end)) >= 0) {
            int next = factorEnd(end + 1);
            if (next == end + 1 || ".(".indexOf(cursor.raw(next)) >= 0 || !isUnit(cursor.slice(end + 1, next))) {
                break;
            }
            lookalikes.add(namesIn(end + 1, next));
            end = next;
        }
        cursor.moveTo(end);
        return parse(cursor.slice(start, end), cursor.from(start));
    }

    /** The end of a symbol or of a bracket, with its power. */
    private int factorEnd(int start) {
        int end = symbolEnd(start);
        if (cursor.raw(start) == '(' && closing(start + 1) < cursor.length()) {
            end = closing(start + 1) + 1;
            if (namesIn(start, end).isEmpty() || cursor.slice(start, end).matches("(?s).*([-+−].*|[*/( ][\\d.].*)")) {
                return start;
            }
        }
        Matcher power = POWER.matcher(cursor.slice(end, cursor.length()));
        return end > start && power.lookingAt() ? end + power.end() : end;
    }

    private int symbolEnd(int start) {
        int end = start;
        while (cursor.nameEnd(end) > end
                || "°%‰℃℉".indexOf(cursor.plain(end)) >= 0
                || end > start && (Typography.lowered(cursor.raw(end)) != 0 || cursor.raw(end) == '₂')) {
            end = Math.max(end + 1, cursor.nameEnd(end));
        }
        return end;
    }

    /** The place of the bracket that closes one opened before the start; the text's end if there is none. */
    private int closing(int start) {
        int depth = 1;
        for (int at = start; at < cursor.length(); at++) {
            depth += cursor.raw(at) == '(' ? 1 : cursor.raw(at) == ')' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return cursor.length();
    }

    private List<String> namesIn(int start, int end) {
        List<String> names = new ArrayList<>();
        for (int at = start; at < end; at = Math.max(at + 1, cursor.nameEnd(at))) {
            if (cursor.nameEnd(at) > at) {
                names.add(cursor.slice(at, cursor.nameEnd(at)));
            }
        }
        return List.copyOf(names);
    }

    private static boolean isUnit(String text) {
        try {
            Units.parse(text);
            return true;
        } catch (QuantityException e) {
            return false;
        }
    }

    private static Unit parse(String text, Span span) {
        try {
            return Units.parse(text);
        } catch (QuantityException e) {
            throw new ExpressionException(span, e.reason());
        }
    }
}
