package org.phasebench.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a product of unit symbols, such as {@code W/(m2*K)}, {@code kJ/kg K} or {@code Btu/hr-ft2-F}. */
final class UnitReader {
    /** The symbols that people run together, as in {@code kcal/mh°C}. The longer come first. */
    private static final List<String> JOINED = List.of(
            "kmol", "mol", "mPa", "uPa", "kg", "lb", "cm", "ft", "hr", "Pa", "°C", "°F", "°R", "°K", "m", "g", "h", "s",
            "N", "K", "C", "F", "k");

    private static final int DEEPEST = 8;

    private final String text;
    private final boolean literally;
    private final List<String> symbols = new ArrayList<>();
    private int at;
    private boolean doubtful;

    /**
     * @param literally whether {@code a/b*c} is {@code a*c/b} and {@code /ms} is per millisecond; otherwise all that
     *     follows a slash is below it, and {@code /ms} is per metre and second
     */
    UnitReader(String text, boolean literally) {
        this.text = text;
        this.literally = literally;
    }

    Measure read() {
        try {
            Measure measure = product(0, false);
            if (at < text.length()) {
                throw refusal("the unit has a ')' without a '('");
            }
            if (!(measure.factor() > 1e-100 && measure.factor() < 1e100)) {
                throw new ArithmeticException();
            }
            return measure;
        } catch (ArithmeticException e) {
            throw refusal("the unit has an impossible power");
        }
    }

    /** The symbols met, in their proper case. */
    List<String> symbols() {
        return symbols;
    }

    /** Whether the other way of reading gives another unit. */
    boolean doubtful() {
        return doubtful;
    }

    private Measure product(int depth, boolean insideDivisor) {
        skipSpaces();
        Measure result = peek(0) == '/' ? Measure.ONE : factor(depth, insideDivisor);
        boolean below = false;
        for (skipSpaces(); at < text.length() && peek(0) != ')'; skipSpaces()) {
            if (take("/") || take("per ")) {
                below = true;
            } else if (take("*")) {
                doubtful |= below;
                below &= !literally;
            } else if (take(".") || take("-")) {
                skipSpaces();
                if (text.charAt(at - 1) == '.' && (at == text.length() || peek(0) == '/')) {
                    continue;
                }
            }
            skipSpaces();
            Measure next = factor(depth, below || insideDivisor);
            result = below ? result.over(next) : result.times(next);
        }
        return result;
    }

    private Measure factor(int depth, boolean below) {
        if (take("(")) {
            if (depth == DEEPEST) {
                throw refusal("the unit has too many brackets");
            }
            Measure inner = product(depth + 1, below);
            if (!take(")")) {
                throw refusal("the unit lacks a ')'");
            }
            return inner.power(exponent());
        }
        if (symbols.isEmpty() && take("1/")) {
            at--;
            return Measure.ONE;
        }
        int power = take("sq") ? 2 : take("cu ") || take("cu.") ? 3 : 1;
        if (power > 1) {
            take(".");
            skipSpaces();
        }
        List<String> parts = symbolsOf(word(), below);
        symbols.addAll(parts);
        Measure result = Symbols.exact(parts.getLast()).power(power * exponent());
        for (String part : parts.subList(0, parts.size() - 1)) {
            result = result.times(Symbols.exact(part));
        }
        return result;
    }

    private String word() {
        int start = at;
        if (take("%") || take("‰") || take("\"") || take("'")) {
            return text.substring(start, at);
        }
        while (Character.isLetter(peek(0)) || peek(0) == '°' || peek(0) == '_') {
            at++;
        }
        if (at == start) {
            throw refusal(
                    at == text.length()
                            ? "the unit is cut short"
                            : QuantityException.quote(text.substring(at))
                                    + " is not a unit; type one number and one unit, as in 2.5 kg/s");
        }
        return text.substring(start, at);
    }

    private List<String> symbolsOf(String word, boolean below) {
        if (below && word.equalsIgnoreCase("mK")) {
            return List.of("m", "K");
        }
        if (below && word.equals("ms") && !literally) {
            doubtful = true;
            return List.of("m", "s");
        }
        String symbol = Symbols.resolve(word);
        if (symbol != null) {
            return List.of(symbol);
        }
        List<String> parts = split(word);
        if (parts.isEmpty()) {
            throw new UnknownSymbol(word);
        }
        return parts;
    }

    /** No dimension may come twice, or a slip such as "mmm" would pass as a volume. */
    private static List<String> split(String word) {
        List<String> parts = new ArrayList<>();
        List<Dimension> dimensions = new ArrayList<>();
        for (int from = 0; from < word.length(); ) {
            String part = joinedAt(word, from);
            if (part == null) {
                return List.of();
            }
            String symbol = part.toLowerCase(Locale.ROOT).equals("k") ? "K" : part;
            Dimension dimension = Symbols.exact(symbol).dimension();
            if (dimensions.contains(dimension) || from == 0 && part.equals("k")) {
                return List.of();
            }
            dimensions.add(dimension);
            parts.add(symbol);
            from += part.length();
        }
        return parts;
    }

    private static String joinedAt(String word, int from) {
        for (String symbol : JOINED) {
            if (word.startsWith(symbol, from)) {
                return symbol;
            }
        }
        return null;
    }

    private double exponent() {
        if (take("^") || take("**")) {
            if (!take("(")) {
                return number();
            }
            double value = number() / (take("/") ? number() : 1);
            if (!take(")")) {
                throw refusal("the unit lacks a ')'");
            }
            return value;
        }
        return NumberReader.isDigit(peek(peek(0) == '-' ? 1 : 0)) ? number() : 1;
    }

    private double number() {
        int start = at;
        take("-");
        if (!NumberReader.isDigit(peek(0))) {
            throw refusal("a power in the unit lacks its number");
        }
        skipDigits();
        if (NumberReader.isDigit(peek(1)) && take(".")) {
            skipDigits();
        }
        double value = Double.parseDouble(text.substring(start, at));
        if (value == 0) {
            throw new ArithmeticException();
        }
        return value;
    }

    private void skipDigits() {
        while (NumberReader.isDigit(peek(0))) {
            at++;
        }
    }

    private void skipSpaces() {
        while (peek(0) == ' ') {
            at++;
        }
    }

    private boolean take(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
    }

    private QuantityException refusal(String reason) {
        return new QuantityException(text, reason);
    }

    /** Left to the caller to word, which knows what kind of unit to suggest. */
    static final class UnknownSymbol extends RuntimeException {
        private static final long serialVersionUID = 1L;

        UnknownSymbol(String word) {
            super(word, null, false, false);
        }
    }
}
