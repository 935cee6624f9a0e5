package org.phasebench.units;

import java.text.Normalizer;

/** Turns what word processors and keyboards produce into plain text, and a plain unit into its printed form. */
public final class Typography {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String RAISED = "0123456789-+";

    private Typography() {}

    /** The plain character for a typographic one: any dash, space, product sign, quote, micro or degree sign. */
    public static char plain(char typed) {
        return switch (typed) {
            case '−', '–', '‐', '‑', '‒', '—' -> '-';
            case '·', '×', '⋅', '∙', '•', '∗' -> '*';
            case '⁄', '∕', '÷' -> '/';
            case 'µ', 'μ' -> 'u';
            case 'º', '˚' -> '°';
            case '″', '“', '”' -> '"';
            case '′', '’', '‘' -> '\'';
            case '∆' -> 'Δ';
            case '₂' -> '2';
            case '\u212a' -> 'K';
            case '\u200b', '\ufeff' -> ' ';
            default -> Character.isWhitespace(typed) || Character.isSpaceChar(typed) ? ' ' : typed;
        };
    }

    /** The digit or sign that a superscript stands for, or 0 for any other character. */
    public static char lowered(char typed) {
        int index = SUPERSCRIPTS.indexOf(typed);
        return index < 0 ? 0 : RAISED.charAt(index);
    }

    static String plain(String typed) {
        if (isPlain(typed)) {
            return typed.strip();
        }
        StringBuilder text = new StringBuilder();
        boolean raised = false;
        for (char letter : typed.toCharArray()) {
            char lowered = lowered(letter);
            if (lowered != 0) {
                text.append(raised ? "" : "^").append(lowered);
            } else if (letter == '℃' || letter == '℉') {
                text.append(letter == '℃' ? "°C" : "°F");
            } else if (letter >= '¼' && letter <= '¾' || letter >= '⅐' && letter <= '⅞') {
                String fraction = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD);
                text.append(' ').append(fraction.replace('⁄', '/'));
            } else {
                text.append(plain(letter));
            }
            raised = lowered != 0;
        }
        return text.toString().strip();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** The printed form of a unit, which reads back as the same unit. */
    static String pretty(String unit) {
        String text = unit.replace("delta_", "").replace("**", "^").replace("H2O", "H₂O");
        for (String scale : new String[] {"C", "F", "R"}) {
            text = text.replace("deg".concat(scale), "°".concat(scale));
        }
        if (text.equals("deg")) {
            return "°";
        }
        StringBuilder pretty = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            boolean afterLetter = i > 0 && Character.isLetter(text.charAt(i - 1));
            char next = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            if (afterLetter && NumberReader.isDigit(letter) && !NumberReader.isDigit(next) && next != '.') {
                pretty.append(SUPERSCRIPTS.charAt(letter - '0'));
            } else if (letter == 'u' && !afterLetter && "mPis".indexOf(next) >= 0) {
                pretty.append('µ');
            } else {
                pretty.append(letter == '*' ? '·' : letter);
            }
        }
        return pretty.toString();
    }
}
