package org.phasebench.ui.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the little Markdown that the manual uses, since many desktops have no program that shows it. */
public final class ManualPage {
    private static final Pattern MARKED =
            Pattern.compile("`([^`]+)`|\\*\\*(.+?)\\*\\*|\\*(\\w[^*`]*)\\*|\\[((?:`[^`]*`|[^]\\[`])+)]\\(([^)]+)\\)");
    private static final Pattern PICTURE = Pattern.compile("!\\[([^]]*)]\\(([^)]+)\\)");
    private static final Pattern LIST_MARK = Pattern.compile("^(-|\\d+\\.) ");
    /** A table whose columns before the last are wider than this is set as a paragraph a row. */
    private static final int WIDEST_LEAD_CHARACTERS = 100;

    /** How a run of text is set. */
    public enum Face {
        PLAIN,
        FAINT,
        BOLD,
        ITALIC,
        CODE,
        TITLE,
        HEADING,
        SUBHEADING,
        PICTURE
    }

    /** @param target where a link leads, or a picture's file; empty for other text */
    public record Span(int start, int length, Face face, String target) {}

    /** Lines whose cells, which tabs part, are aligned with one another. */
    record Rows(int firstLine, int count) {}

    private final StringBuilder text = new StringBuilder();
    private final List<Span> spans = new ArrayList<>();
    private final List<Rows> tables = new ArrayList<>();
    private final List<Integer> spaced = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private int line;

    public ManualPage(String markdown) {
        String[] parts = markdown.replace("\r", "").split("(?m)^ *```.*\\n?");
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 1) {
                spaced.add(line);
                parts[i].lines()
                        .forEach(code -> add("    " + code, Face.CODE, "").end());
            } else {
                String shown = parts[i].replaceAll("<!--.*?-->|(?m)^\\[//]: #.*", "");
                Arrays.stream(shown.split("\\n\\s*\\n")).map(String::strip).forEach(this::block);
            }
        }
    }

    private void block(String marked) {
        Matcher picture = PICTURE.matcher(marked);
        if (picture.matches()) {
            spaced.add(line);
            add("\uFFFC", Face.PICTURE, picture.group(2)).end();
            add(picture.group(1), Face.FAINT, "").end();
        } else if (marked.startsWith("#")) {
            heading(marked);
        } else if (marked.startsWith("|")) {
            table(marked.lines()
                    .map(String::strip)
                    .filter(row -> !row.matches("[-|: ]+") || !row.contains("-"))
                    .map(ManualPage::cells)
                    .toList());
        } else if (!marked.isEmpty()) {
            Arrays.stream(marked.split("\\n *(?=- |\\d+\\. )")).forEach(this::paragraph);
        }
    }

    private void heading(String marked) {
        String words = marked.replaceFirst("#+ *", "").replace("`", "");
        // Named as the sites that show Markdown name them, so that one link serves both.
        String name =
                words.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-');
        String free = name;
        for (int i = 1; anchors.containsKey(free); i++) {
            free = name + "-" + i;
        }
        anchors.put(free, line);
        spaced.add(line);
        Face face = marked.startsWith("###") ? Face.SUBHEADING : marked.startsWith("##") ? Face.HEADING : Face.TITLE;
        add(words, face, "").end();
    }

    private void paragraph(String marked) {
        spaced.add(line);
        String joined = marked.replaceAll("\\n\\s*", " ");
        inline(LIST_MARK.matcher(joined).replaceFirst(mark -> mark.group(1).replace('-', '•') + " "), Face.PLAIN, "");
        end();
    }

    private static List<String> cells(String row) {
        return Arrays.stream(row.substring(1).split("(?<!\\\\)\\|"))
                .map(cell -> cell.strip().replace("\\|", "|"))
                .toList();
    }

    private void table(List<List<String>> rows) {
        int lead = 0;
        for (int i = 0; i < rows.getFirst().size() - 1; i++) {
            int column = i;
            lead += rows.stream()
                    .filter(row -> column < row.size())
                    .mapToInt(row ->
                            row.get(column).replaceAll("]\\([^)]*\\)|[`*]", "").length() + 2)
                    .max()
                    .orElse(0);
        }
        if (lead > WIDEST_LEAD_CHARACTERS) {
            spaced.add(line);
            add(rows.getFirst().getFirst(), Face.FAINT, "").end();
            rows.stream().skip(1).forEach(row -> rowAsParagraph(rows.getFirst(), row));
            return;
        }
        spaced.add(line);
        tables.add(new Rows(line, rows.size()));
        for (int i = 0; i < rows.size(); i++) {
            inline(String.join("\t", rows.get(i)), i == 0 ? Face.FAINT : Face.PLAIN, "");
            end();
        }
    }

    private void rowAsParagraph(List<String> headings, List<String> row) {
        spaced.add(line);
        inline(row.getFirst(), Face.BOLD, "");
        for (int i = 1; i < Math.min(row.size(), headings.size()); i++) {
            if (!row.get(i).isEmpty()) {
                inline("   " + headings.get(i) + ": ", Face.FAINT, "");
                inline(row.get(i), Face.PLAIN, "");
            }
        }
        end();
    }

    private void inline(String marked, Face face, String target) {
        Matcher mark = MARKED.matcher(marked);
        int at = 0;
        while (mark.find()) {
            add(marked.substring(at, mark.start()), face, target);
            if (mark.group(1) != null) {
                add(mark.group(1), Face.CODE, target);
            } else if (mark.group(2) != null) {
                inline(mark.group(2), Face.BOLD, target);
            } else if (mark.group(3) != null) {
                add(mark.group(3), Face.ITALIC, target);
            } else {
                inline(mark.group(4), face, mark.group(5));
            }
            at = mark.end();
        }
        add(marked.substring(at), face, target);
    }

    private ManualPage add(String words, Face face, String target) {
        if (!words.isEmpty()) {
            spans.add(new Span(text.length(), words.length(), face, target));
            text.append(words);
        }
        return this;
    }

    private void end() {
        text.append('\n');
        line++;
    }

    public String text() {
        return text.toString();
    }

    public List<Span> spans() {
        return spans;
    }

    /** The line of the heading that a link names after its {@code #}. */
    public Optional<Integer> lineOf(String anchor) {
        return Optional.ofNullable(anchors.get(anchor));
    }

    List<Rows> tables() {
        return tables;
    }

    List<Integer> spacedLines() {
        return spaced;
    }
}
