package org.phasebench.io.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a method's equations. Any text can be read: what is not in the notation stays as it was typed.
 *
 * @param remark the words after the formula; either may be {@link Node#NOTHING}
 */
public record Equation(Node formula, Node remark) {
    private static final Pattern REMARK = Pattern.compile("(^|\\s)--\\s");
    private static final String SCRIPT = "(?>\\{[^{}]*}|\\([^()]*\\)|[−-]?\\d+\\.\\d+|[\\p{L}\\d]+)";
    /** A short symbol with its scripts. Longer words, such as a file's name, keep their underscores. */
    private static final Pattern SYMBOL = Pattern.compile(
            "(?<![\\p{L}\\d_])[\\p{L}\\d]{1,4}'*(?:_" + SCRIPT + "(?:\\^" + SCRIPT + ")?|\\^" + SCRIPT + ")(?!_)");

    public static Equation parse(String line) {
        Matcher split = REMARK.matcher(line);
        return split.find()
                ? new Equation(symbols(line.substring(0, split.start())), prose(line.substring(split.end())))
                : new Equation(symbols(line), Node.NOTHING);
    }

    /** Text that is all formula, such as a variable's symbol. */
    public static Node symbols(String text) {
        return new Parser(text.strip()).parse();
    }

    /** Words in which only the symbols that have scripts are typeset. */
    public static Node prose(String text) {
        List<Node> parts = new ArrayList<>();
        Matcher symbol = SYMBOL.matcher(text);
        int from = 0;
        while (symbol.find()) {
            if (symbol.start() > from) {
                parts.add(new Node.Words(text.substring(from, symbol.start())));
            }
            parts.add(symbols(symbol.group()));
            from = symbol.end();
        }
        if (from < text.length()) {
            parts.add(new Node.Words(text.substring(from)));
        }
        return new Node.Row(List.copyOf(parts));
    }
}
