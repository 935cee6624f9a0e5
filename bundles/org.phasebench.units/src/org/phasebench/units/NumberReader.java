package org.phasebench.units;

/** Reads the number at the start of a plain text, in any of the ways that people write one. */
final class NumberReader {
    /** In place of a decimal mark: the text itself must show which it uses. */
    static final char EITHER_MARK = 0;

    private static final int GROUP = 3;

    private final String typed;
    private final String text;
    private final char decimalMark;
    private int at;

    NumberReader(String typed, char decimalMark) {
        if (typed.length() > Quantities.LONGEST_TEXT) {
            throw new QuantityException(typed, "it is longer than " + Quantities.LONGEST_TEXT + " characters");
        }
        this.typed = typed;
        this.text = Typography.plain(typed);
        this.decimalMark = decimalMark;
    }

    static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    double read() {
        if (text.isEmpty()) {
            throw refusal("the value is empty; type a number");
        }
        boolean negative = peek(0) == '-';
        if (negative || peek(0) == '+') {
            at = afterSpaces(1);
        }
        if (!isDigit(peek(at)) && !(isMark(peek(at)) && isDigit(peek(at + 1)))) {
            throw refusal("it is not a number; type a finite number such as 1.5 or 2e-3");
        }
        double size = unsigned();
        return negative && size != 0 ? -size : size;
    }

    /** What follows the number. */
    String rest() {
        return text.substring(afterSpaces(at));
    }

    private double unsigned() {
        int whole = afterDigits(at);
        if (isFraction(at)) {
            return fraction(at, false);
        }
        int part = peek(whole) == '-' ? whole + 1 : afterSpaces(whole);
        if (part > whole && isFraction(part)) {
            return Double.parseDouble(text.substring(at, whole)) + fraction(part, true);
        }
        if (text.startsWith("10^", at)) {
            at += "10^".length();
            return scaled("1", exponent());
        }
        int start = at;
        at = afterMantissa(start);
        String mantissa = text.substring(start, at);
        String exponent = powerOfTen();
        return scaled(withPoint(mantissa, !exponent.isEmpty()), exponent);
    }

    private boolean isFraction(int start) {
        int slash = afterSpaces(afterDigits(start));
        return isDigit(peek(start)) && peek(slash) == '/' && isDigit(peek(afterSpaces(slash + 1)));
    }

    private double fraction(int start, boolean mixed) {
        double above = Double.parseDouble(text.substring(start, afterDigits(start)));
        int second = afterSpaces(text.indexOf('/', start) + 1);
        at = afterDigits(second);
        double below = Double.parseDouble(text.substring(second, at));
        if (below == 0) {
            throw refusal("it divides by zero");
        }
        if (isMark(peek(at)) || mixed && above >= below) {
            throw refusal("the fraction is unclear; write it as in 1 1/2, or as a decimal");
        }
        return above / below;
    }

    private int afterMantissa(int start) {
        int end = afterDigits(start);
        while (isMark(peek(end)) && isDigit(peek(end + 1))
                || (peek(end) == ' ' || peek(end) == '\'') && afterDigits(end + 1) == end + 1 + GROUP) {
            end = afterDigits(end + 1);
        }
        return peek(end) == '.' ? end + 1 : end;
    }

    /** The exponent of "e5" or "x 10^5", or nothing. */
    private String powerOfTen() {
        if ((peek(at) == 'e' || peek(at) == 'E') && isDigit(peek(afterSign(at + 1)))) {
            at++;
            return exponent();
        }
        int times = afterSpaces(at);
        if ("*xX".indexOf(peek(times)) >= 0 && text.startsWith("10^", afterSpaces(times + 1))) {
            at = afterSpaces(times + 1) + "10^".length();
            return exponent();
        }
        return "";
    }

    private String exponent() {
        int start = at;
        at = afterDigits(afterSign(start));
        if (at == afterSign(start) || isMark(peek(at))) {
            throw refusal("the power of ten must be a whole number, as in 2e-3");
        }
        return text.substring(start, at);
    }

    private double scaled(String mantissa, String exponent) {
        double quick = ShortDecimal.value(mantissa, exponent);
        if (!Double.isNaN(quick)) {
            return quick;
        }
        double value = Double.parseDouble(exponent.isEmpty() ? mantissa : mantissa + "e" + exponent);
        if (Double.isInfinite(value) || value == 0 && Double.parseDouble(mantissa) != 0) {
            throw refusal("the number is too " + (value == 0 ? "small" : "large") + "; check its exponent");
        }
        return value;
    }

    /** The digits without grouping, and with a decimal point. */
    private String withPoint(String mantissa, boolean scientific) {
        char mark = decimalMark == EITHER_MARK ? markOf(mantissa, scientific) : decimalMark;
        int split = mantissa.indexOf(mark);
        int wholeLength = split < 0 ? mantissa.length() : split;
        if (isDigits(mantissa, 0, wholeLength) && isDigits(mantissa, wholeLength + 1, mantissa.length())) {
            return mantissa.replace(',', '.');
        }
        String whole = mantissa.substring(0, wholeLength);
        String decimals = split < 0 ? "" : mantissa.substring(split + 1).replace(" ", "");
        if (!isDigits(decimals, 0, decimals.length()) || !isDigits(whole, 0, wholeLength) && !isGrouped(whole)) {
            throw refusal(
                    decimalMark == EITHER_MARK
                            ? "its separators are unclear; write the number as in 1234.5"
                            : "the decimal mark here is '" + mark + "'; write the number as in 1234" + mark + "5");
        }
        return whole.replaceAll("\\D", "") + "." + decimals;
    }

    private char markOf(String mantissa, boolean scientific) {
        int comma = mantissa.lastIndexOf(',');
        int point = mantissa.lastIndexOf('.');
        if (comma < 0) {
            return mantissa.indexOf('.') == point ? '.' : ',';
        }
        if (point > comma || mantissa.indexOf(',') != comma) {
            return '.';
        }
        if (!scientific && isGrouped(mantissa)) {
            throw refusal(
                    "the comma is ambiguous; write " + mantissa.replace(",", "") + " or " + mantissa.replace(',', '.'));
        }
        return ',';
    }

    /** Whether these are thousands, all set off by the same sign. */
    private static boolean isGrouped(String whole) {
        int first = whole.length() % (GROUP + 1);
        if (first == 0 || first == whole.length() || whole.charAt(0) == '0' || isDigit(whole.charAt(first))) {
            return false;
        }
        for (int i = first; i < whole.length(); i += GROUP + 1) {
            if (whole.charAt(i) != whole.charAt(first) || !isDigits(whole, i + 1, i + 1 + GROUP)) {
                return false;
            }
        }
        return isDigits(whole, 0, first);
    }

    private static boolean isDigits(String part, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!isDigit(part.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isMark(char letter) {
        return letter == '.' || letter == ',';
    }

    private int afterDigits(int start) {
        int end = start;
        while (isDigit(peek(end))) {
            end++;
        }
        return end;
    }

    private int afterSpaces(int start) {
        int end = start;
        while (peek(end) == ' ') {
            end++;
        }
        return end;
    }

    private int afterSign(int start) {
        return peek(start) == '-' || peek(start) == '+' ? start + 1 : start;
    }

    private char peek(int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }

    private QuantityException refusal(String reason) {
        return new QuantityException(typed, reason);
    }
}
