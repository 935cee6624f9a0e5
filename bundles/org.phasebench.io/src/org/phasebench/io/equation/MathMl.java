package org.phasebench.io.equation;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.io.drawing.Markup;

/** Writes equations for a page. Divisions stay on the line, as their authors grouped them. */
public final class MathMl {
    private MathMl() {}

    /** A {@code math} element. */
    public static String of(Node formula) {
        return "<math>" + write(formula) + "</math>";
    }

    /** HTML for a formula that may be longer than a line. Browsers break no {@code math} element, so it is several. */
    public static String breakable(Node formula) {
        List<Node> parts = new ArrayList<>();
        flatten(formula, parts);
        List<String> pieces = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= parts.size(); i++) {
            if (i == parts.size() || parts.get(i) instanceof Node.Words) {
                pieces.add(of(new Node.Row(parts.subList(from, i))));
                from = i;
            }
        }
        return String.join("<wbr>", pieces);
    }

    /** Brackets do not stretch, so they can be parted, and their power can stand on the closing one. */
    private static void flatten(Node node, List<Node> parts) {
        switch (node) {
            case Node.Row row -> row.parts().forEach(part -> flatten(part, parts));
            case Node.Bracketed group -> {
                parts.add(new Node.Operator(group.open()));
                flatten(group.inside(), parts);
                parts.add(new Node.Operator(group.close()));
            }
            case Node.Scripted(Node.Bracketed group, Node below, Node above) -> {
                flatten(group, parts);
                parts.add(new Node.Scripted(parts.removeLast(), below, above));
            }
            default -> parts.add(node);
        }
    }

    /** HTML for {@link Equation#prose}: text that can wrap, with a {@code math} element for each symbol. */
    public static String inText(Node prose) {
        StringBuilder html = new StringBuilder();
        for (Node part : prose instanceof Node.Row row ? row.parts() : List.of(prose)) {
            html.append(part instanceof Node.Words words ? Markup.escape(words.text()) : of(part));
        }
        return html.toString();
    }

    private static String write(Node node) {
        return switch (node) {
            case Node.Row row -> row(row.parts());
            case Node.Name name -> name(name);
            case Node.Numeral numeral -> element("mn", Markup.escape(numeral.text()));
            case Node.Operator operator -> operator(operator.text());
            case Node.Words words ->
                words.text().isBlank() ? "<mspace width=\"0.22em\"/>" : element("mtext", Markup.escape(words.text()));
            case Node.Bracketed group ->
                element("mrow", operator(group.open()) + write(group.inside()) + operator(group.close()));
            case Node.Root root -> element("msqrt", write(root.inside()));
            case Node.Scripted scripted -> scripted(scripted);
        };
    }

    private static String row(List<Node> parts) {
        StringBuilder inside = new StringBuilder();
        parts.forEach(part -> inside.append(write(part)));
        return element("mrow", inside.toString());
    }

    /** Browsers slant only names of one letter, and ignore {@code mathvariant="italic"}. */
    private static String name(Node.Name name) {
        String style = name.slanted() ? " style=\"font-style:italic\"" : "";
        return "<mi mathvariant=\"normal\"" + style + ">" + Markup.escape(name.text()) + "</mi>";
    }

    /** The spaces are those that were typed. */
    private static String operator(String sign) {
        return "<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">" + Markup.escape(sign) + "</mo>";
    }

    private static String scripted(Node.Scripted node) {
        String below = node.below() == Node.NOTHING ? "" : write(node.below());
        String above = node.above() == Node.NOTHING ? "" : write(node.above());
        String tag = "m" + (below.isEmpty() ? "" : "sub") + (above.isEmpty() ? "" : "sup");
        return element(tag, write(node.base()) + below + above);
    }

    private static String element(String tag, String inside) {
        return "<" + tag + ">" + inside + "</" + tag + ">";
    }
}
