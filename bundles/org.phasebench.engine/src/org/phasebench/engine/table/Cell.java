package org.phasebench.engine.table;

/**
 * One cell, without stray spaces.
 *
 * @param number its value where that is certain, as in a spreadsheet's numeric cell; otherwise NaN
 */
public record Cell(String text, double number) {
    public static final Cell EMPTY = new Cell("", Double.NaN);

    public static Cell of(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return from == to ? EMPTY : new Cell(text.substring(from, to), Double.NaN);
    }

    /** Empty for NaN and the infinities. */
    public static Cell of(double number) {
        if (!Double.isFinite(number)) {
            return EMPTY;
        }
        boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
        return new Cell(whole ? Long.toString((long) number) : Double.toString(number), number);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
    }

    /** With the full-width letters and digits of an East Asian keyboard made plain. */
    String plainText() {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= '\uff01' && letters[i] <= '\uff5e') {
                letters[i] -= '\uff01' - '!';
            }
        }
        return new String(letters);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean isNumber() {
        return !Double.isNaN(number);
    }
}
