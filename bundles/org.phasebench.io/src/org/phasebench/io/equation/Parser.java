package org.phasebench.io.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the notation of {@link org.phasebench.api.Method.Builder#equations}. */
final class Parser {
    private static final int DEEPEST = 40;
    private static final int LONGEST_VARIABLE = 3;
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";
    private static final Set<String> UPRIGHT = Set.of(
            "exp", "ln", "lg", "log", "min", "max", "sin", "cos", "tan", "cot", "erf", "abs", "and", "or", "if", "Σ");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\d]*'*");
    private static final Pattern NUMERAL = Pattern.compile("\\d+(\\.\\d+)?(e[−+-]?\\d+)?");
    private static final Pattern INDEX = Pattern.compile("[\\p{L}\\d∞]+");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final String text;
    private int at;
    private int depth;

    Parser(String text) {
        this.text = text;
    }

    Node parse() {
        return rowUntil(text.length());
    }

    private Node rowUntil(int end) {
        List<Node> parts = new ArrayList<>();
        while (at < end) {
            parts.add(take(SPACE).isEmpty() ? scripted() : new Node.Words(" "));
        }
        return parts.size() == 1 ? parts.getFirst() : new Node.Row(List.copyOf(parts));
    }

    private Node scripted() {
        Node atom = atom();
        // Formula files spell out their products.
        Node base = atom.equals(new Node.Operator("*")) ? new Node.Operator("·") : atom;
        Node below = subscript();
        Node above = startsScript('^') ? power() : Node.NOTHING;
        if (below == Node.NOTHING) {
            below = subscript();
        }
        return attach(base, below, above);
    }

    private static Node attach(Node base, Node below, Node above) {
        return below == Node.NOTHING && above == Node.NOTHING ? base : new Node.Scripted(base, below, above);
    }

    private boolean startsScript(char mark) {
        if (at + 1 >= text.length() || text.charAt(at) != mark) {
            return false;
        }
        char next = text.charAt(at + 1);
        return !Character.isWhitespace(next) && CLOSING.indexOf(next) < 0;
    }

    private Node subscript() {
        if (!startsScript('_')) {
            return Node.NOTHING;
        }
        int close = text.charAt(++at) == '{' ? closer() : -1;
        if (close > 0) {
            String index = text.substring(at + 1, close);
            at = close + 1;
            return new Node.Name(index, false);
        }
        String index = take(INDEX);
        return index.isEmpty() ? atom() : new Node.Name(index, false);
    }

    private Node power() {
        at++;
        boolean signed = "−-+".indexOf(text.charAt(at)) >= 0
                && at + 1 < text.length()
                && Character.isLetterOrDigit(text.charAt(at + 1));
        if (signed) {
            return new Node.Row(List.of(atom(), atom()));
        }
        Node power = atom();
        return switch (power) {
            case Node.Bracketed bracketed -> bracketed.inside();
            case Node.Name name -> attach(name, subscript(), Node.NOTHING);
            default -> power;
        };
    }

    private Node atom() {
        String name = take(NAME);
        if (name.equals("sqrt") && closer() > 0) {
            return new Node.Root(inside(closer()));
        }
        if (!name.isEmpty()) {
            boolean slanted = name.replace("'", "").length() <= LONGEST_VARIABLE && !UPRIGHT.contains(name);
            return new Node.Name(name.replace('\'', '′'), slanted);
        }
        String numeral = take(NUMERAL);
        if (!numeral.isEmpty()) {
            return new Node.Numeral(numeral);
        }
        int close = closer();
        String sign = Character.toString(text.codePointAt(at));
        if (close > 0) {
            return new Node.Bracketed(sign, inside(close), text.substring(close, close + 1));
        }
        at += sign.length();
        return new Node.Operator(sign.replace('-', '−').replace('\'', '′'));
    }

    private Node inside(int close) {
        at++;
        depth++;
        Node inside = rowUntil(close);
        depth--;
        at = Math.max(at, close + 1);
        return inside;
    }

    /** Where the bracket that opens here is closed; or -1. */
    private int closer() {
        int kind = at < text.length() && depth < DEEPEST ? OPENING.indexOf(text.charAt(at)) : -1;
        int open = 0;
        for (int i = at; kind >= 0 && i < text.length(); i++) {
            if (text.charAt(i) == OPENING.charAt(kind)) {
                open++;
            } else if (text.charAt(i) == CLOSING.charAt(kind) && --open == 0) {
                return i;
            }
        }
        return -1;
    }

    private String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        at = matcher.end();
        return matcher.group();
    }
}
