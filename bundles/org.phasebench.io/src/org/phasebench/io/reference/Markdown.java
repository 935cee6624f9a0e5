package org.phasebench.io.reference;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page that is being written. Its methods take Markdown, so text from a method goes through {@link #plain}. */
final class Markdown {
    /** A link definition, which shows nothing; an HTML comment may not hold two hyphens. */
    static final String MARK = "[//]: # (Generated from the product. Do not edit; run " + ReferencePages.COMMAND + ")";

    private final StringBuilder page = new StringBuilder();

    Markdown(String title) {
        paragraph("# " + title);
        paragraph(MARK);
    }

    /** An underscore inside a word marks nothing, and is left to be read. */
    static String plain(String text) {
        return text.replaceAll("[\\\\*|`~$]|<(?=[\\p{Alpha}/!?])|](?=\\()|(?<![\\p{L}\\d])_", "\\\\$0")
                .replaceAll("\\s+", " ")
                .strip();
    }

    static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }

    static String codes(Stream<String> texts) {
        return texts.map(Markdown::code).collect(Collectors.joining(", "));
    }

    /** To a heading that is an id, on this page if the file is empty. */
    static String link(String id, String file) {
        return "[" + code(id) + "](" + file + "#" + id.toLowerCase(Locale.ROOT).replace(".", "") + ")";
    }

    Markdown paragraph(String text) {
        if (!text.isBlank()) {
            page.append(page.isEmpty() ? "" : "\n").append(text.strip()).append('\n');
        }
        return this;
    }

    Markdown list(List<String> items) {
        return paragraph(items.stream().map(item -> "- " + item).collect(Collectors.joining("\n")));
    }

    Markdown verbatim(List<String> lines) {
        return lines.isEmpty() ? this : paragraph("```text\n" + String.join("\n", lines) + "\n```");
    }

    /** A heading that ends in a colon sets its column to the right. */
    Markdown table(List<String> headings, List<List<String>> rows) {
        StringBuilder table = new StringBuilder()
                .append(row(headings.stream().map(each -> each.replaceAll(":$", ""))))
                .append(row(headings.stream().map(each -> each.endsWith(":") ? "---:" : "---")));
        rows.forEach(cells -> table.append(row(cells.stream())));
        return rows.isEmpty() ? this : paragraph(table.toString());
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
