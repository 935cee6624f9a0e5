package org.phasebench.ui.help;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;

/** Sets the little Markdown that the manual uses, since many desktops have no program that shows it. */
final class ManualPage {
    private static final Pattern CODE_OR_BOLD = Pattern.compile("`([^`]+)`|\\*\\*(.+?)\\*\\*");

    private final Page page = new Page();

    private ManualPage() {}

    static Page of(String markdown) {
        ManualPage made = new ManualPage();
        String[] parts = markdown.replace("\r", "").split("(?m)^ *```.*\\n?");
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 1) {
                made.page.gap();
                parts[i].lines()
                        .forEach(line -> made.page
                                .add("    " + line, Look.link(), Look.fixed())
                                .end());
            } else {
                List.of(parts[i].strip().split("\\n\\s*\\n")).forEach(made::block);
            }
        }
        return made.page;
    }

    private void block(String marked) {
        String text = marked.replaceAll("!\\[[^]]*]\\([^)]*\\)|<!--.*?-->", "")
                .replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1")
                .strip();
        if (text.startsWith("#")) {
            page.gap()
                    .add(
                            text.replaceFirst("#+ *", ""),
                            Look.ink(),
                            Look.font(text.startsWith("##") ? 1.2 : 1.6, SWT.BOLD))
                    .end();
        } else if (text.startsWith("|")) {
            table(text.lines().filter(line -> !line.matches("[-|: ]+")).toList());
        } else if (!text.isEmpty()) {
            for (String item : text.split("\\n(?=- |\\d+\\. )")) {
                page.gap();
                inline(item.replaceAll("\\n\\s*", " ").replaceFirst("^- ", "• "), Look.ink());
                page.end();
            }
        }
    }

    private void table(List<String> rows) {
        page.gap().table(() -> {
            for (int row = 0; row < rows.size(); row++) {
                String[] cells = rows.get(row).substring(1).split("(?<!\\\\)\\|");
                for (int i = 0; i < cells.length; i++) {
                    if (i > 0) {
                        page.tab();
                    }
                    inline(cells[i].strip().replace("\\|", "|"), row == 0 ? Look.faint() : Look.ink());
                }
                page.end();
            }
        });
    }

    private void inline(String text, Color colour) {
        Matcher marked = CODE_OR_BOLD.matcher(text);
        int at = 0;
        while (marked.find()) {
            page.add(text.substring(at, marked.start()), colour);
            if (marked.group(1) == null) {
                page.add(marked.group(2).replace("`", ""), colour, Look.bold());
            } else {
                page.add(marked.group(1), Look.link());
            }
            at = marked.end();
        }
        page.add(text.substring(at), colour);
    }
}
