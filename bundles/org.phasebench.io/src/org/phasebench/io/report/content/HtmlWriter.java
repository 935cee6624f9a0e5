package org.phasebench.io.report.content;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phasebench.engine.Progress;
import org.phasebench.io.drawing.Markup;
import org.phasebench.io.drawing.Svg;
import org.phasebench.io.equation.Equation;
import org.phasebench.io.equation.MathMl;
import org.phasebench.units.Numbers;

/** Writes a document as one page that holds no script and fetches nothing. */
public final class HtmlWriter {
    /** A longer table may be split between two printed pages. */
    private static final int MOST_ROWS_KEPT_TOGETHER = 14;

    private static final int MOST_COLUMNS_AT_FULL_SIZE = 8;
    private static final int LONGEST_FOOTER = 110;

    private HtmlWriter() {}

    public static void write(Document document, OutputStream out, Progress progress) throws IOException {
        print(out, head(document));
        print(
                out,
                "<header>" + element("h1", Markup.escape(document.title()))
                        + each(document.titleBlock(), HtmlWriter::html));
        print(out, "</header>\n");
        int number = 0;
        for (Chapter chapter : document.chapters()) {
            progress.checkCancelled();
            number++;
            print(out, "<section id=\"chapter-" + number + "\">\n");
            print(out, element("h2", element("span", "number", number + " ") + Markup.escape(chapter.title())));
            print(out, each(chapter.blocks(), block -> "\n" + html(block)) + "\n</section>\n");
        }
        print(out, "</body>\n</html>\n");
    }

    private static void print(OutputStream out, String html) throws IOException {
        out.write(html.getBytes(StandardCharsets.UTF_8));
    }

    private static String head(Document document) throws IOException {
        try (InputStream style = HtmlWriter.class.getResourceAsStream("report.css")) {
            return """
                    <!DOCTYPE html>
                    <html lang="en-GB">
                    <head>
                    <meta charset="utf-8">
                    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                    <meta name="viewport" content="width=device-width, initial-scale=1">
                    <title>%s</title>
                    <style>
                    %s@page { @bottom-left { content: "%s"; } }
                    </style>
                    </head>
                    <body>
                    """.formatted(
                            Markup.escape(document.title()),
                            new String(style.readAllBytes(), StandardCharsets.UTF_8),
                            cssText(document.footer()));
        }
    }

    /** Anything but a letter or a digit goes by its number, so that no text can end the string or the style. */
    private static String cssText(String text) {
        return text.codePoints()
                .limit(LONGEST_FOOTER)
                .mapToObj(each -> Character.isLetterOrDigit(each)
                        ? Character.toString(each)
                        : "\\" + Integer.toHexString(each) + " ")
                .collect(Collectors.joining());
    }

    private static String html(Block block) {
        return switch (block) {
            case Block.Heading(String text) -> element("h3", Markup.escape(text));
            case Block.Paragraph(Item content) -> element("p", html(content));
            case Block.Banner banner ->
                element(
                        "div",
                        "banner " + styleOf(banner.tone()),
                        element("strong", Markup.escape(banner.headline()))
                                + each(banner.details(), detail -> element("p", Markup.escape(detail))));
            case Block.Facts(List<Block.Fact> facts) ->
                element("table", "facts whole", each(facts, fact -> factRow(fact, "")));
            case Block.Table table -> table(table);
            case Block.Equations(List<String> lines) -> element("div", "equations", each(lines, HtmlWriter::equation));
            case Block.Chart chart ->
                element(
                        "figure",
                        "chart",
                        element("figcaption", Markup.escape(chart.title()))
                                + Svg.forPrint(chart.title(), chart.figure()));
            case Block.Drawing drawing -> element("figure", "sketch", Svg.of(drawing.title(), drawing.sketch()));
            case Block.Signatures(List<Block.Fact> signers) -> {
                String lines = element("td", "line", "Signature") + element("td", "line", "Date");
                yield element("table", "signatures whole", each(signers, signer -> factRow(signer, lines)));
            }
        };
    }

    private static String factRow(Block.Fact fact, String more) {
        return element("tr", element("th", Markup.escape(fact.label())) + element("td", html(fact.value())) + more);
    }

    private static String equation(String line) {
        Equation equation = Equation.parse(line);
        String formula = MathMl.breakable(equation.formula());
        return element(
                        "div",
                        (formula.isEmpty() ? "" : element("span", "formula", formula))
                                + element("span", "remark", MathMl.inText(equation.remark())))
                + "\n";
    }

    private static String table(Block.Table table) {
        StringBuilder html =
                new StringBuilder(element("thead", element("tr", each(table.columns(), HtmlWriter::heading))));
        for (List<Item> row : table.rows()) {
            html.append("\n<tr>");
            for (int i = 0; i < row.size(); i++) {
                html.append(cell(table.columns().get(i), row.get(i)));
            }
            html.append("</tr>");
        }
        String style = "grid"
                + (table.rows().size() > MOST_ROWS_KEPT_TOGETHER ? "" : " whole")
                + (table.columns().size() > MOST_COLUMNS_AT_FULL_SIZE ? " wide" : "");
        return element("table", style, html.toString());
    }

    private static String heading(Column column) {
        return "<th colspan=\"" + column.width() + "\" class=\"" + styleOf(column.type()) + "\">"
                + Markup.escape(column.heading()) + "</th>";
    }

    private static String cell(Column column, Item item) {
        if (column.type() != Column.Type.QUANTITY) {
            return element("td", styleOf(column.type()), html(item));
        }
        return item instanceof Item.Quantity quantity
                ? element("td", "number", number(quantity)) + element("td", "unit", Markup.escape(quantity.unit()))
                : "<td colspan=\"2\" class=\"quantity\">" + html(item) + "</td>";
    }

    private static String html(Item item) {
        return switch (item) {
            case Item.Text(String text, Tone tone) ->
                tone == Tone.PLAIN ? Markup.escape(text) : element("span", styleOf(tone), Markup.escape(text));
            case Item.Typed(String text) -> element("code", Markup.escape(text));
            case Item.Prose(String text) -> MathMl.inText(Equation.prose(text));
            case Item.Symbol(String text) -> text.isEmpty() ? "" : MathMl.of(Equation.symbols(text));
            case Item.Quantity quantity -> (number(quantity) + " " + Markup.escape(quantity.unit())).strip();
            case Item.Reference(String text, int chapter) ->
                "<a href=\"#chapter-" + chapter + "\">" + Markup.escape(text) + "</a>";
        };
    }

    private static String number(Item.Quantity quantity) {
        return Numbers.format(quantity.value(), quantity.digits()).replace('-', '−');
    }

    private static String styleOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static <T> String each(List<T> parts, Function<T, String> html) {
        return parts.stream().map(html).collect(Collectors.joining());
    }

    private static String element(String tag, String inside) {
        return "<" + tag + ">" + inside + "</" + tag + ">";
    }

    private static String element(String tag, String style, String inside) {
        return "<" + tag + " class=\"" + style + "\">" + inside + "</" + tag + ">";
    }
}
