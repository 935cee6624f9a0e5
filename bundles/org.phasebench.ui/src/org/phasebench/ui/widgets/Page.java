package org.phasebench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.phasebench.io.drawing.Surface;
import org.phasebench.io.equation.Equation;
import org.phasebench.io.equation.Node;
import org.phasebench.io.equation.Run;

/** Text for a {@link PageView}: headings, paragraphs, aligned rows and typeset symbols. */
public final class Page {
    private static final double SYMBOL_SCALE = 1.1;
    private static final int TYPE_PIXELS = 12;

    /** Lines whose cells, which tabs part, are aligned with one another. */
    record Rows(int firstLine, int count) {}

    /** @param styles counted from the start of the line */
    record Line(String text, List<StyleRange> styles) {}

    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final List<Rows> tables = new ArrayList<>();
    private final List<Integer> spaced = new ArrayList<>();
    private int line;

    public Page heading(String words) {
        return gap().add(words, Look.ink(), Look.bold()).end();
    }

    /** Sets the line that comes next a little apart. */
    public Page gap() {
        if (line > 0) {
            spaced.add(line);
        }
        return this;
    }

    public Page paragraph(String words) {
        return paragraph(words, Look.ink());
    }

    /** Symbols with scripts are typeset. Empty text adds nothing. */
    public Page paragraph(String words, Color colour) {
        return words.isEmpty()
                ? this
                : gap().typeset(Equation.prose(words), colour, 1).end();
    }

    public Page equation(String notation) {
        Equation equation = Equation.parse(notation);
        typeset(equation.formula(), Look.ink(), SYMBOL_SCALE);
        if (!Run.of(equation.formula()).isEmpty() && !Run.of(equation.remark()).isEmpty()) {
            add("    ");
        }
        return typeset(equation.remark(), Look.faint(), 1).end().gap();
    }

    public Page symbol(String notation) {
        return typeset(Equation.symbols(notation), Look.ink(), 1);
    }

    public Page prose(String words) {
        return typeset(Equation.prose(words), Look.ink(), 1);
    }

    private Page typeset(Node node, Color colour, double scale) {
        for (Run run : Run.of(node)) {
            Font font = Look.font(scale * (run.small() ? Surface.SCRIPT : 1), run.slanted() ? SWT.ITALIC : SWT.NORMAL);
            add(run.text(), colour, font);
            styles.getLast().rise = (int) Math.round(run.rise() * TYPE_PIXELS);
        }
        return this;
    }

    public Page add(String words) {
        return add(words, Look.ink());
    }

    public Page add(String words, Color colour) {
        return add(words, colour, null);
    }

    /** @param font null for the ordinary type */
    public Page add(String words, Color colour, Font font) {
        StyleRange style = new StyleRange(text.length(), words.length(), colour, null);
        style.font = font;
        styles.add(style);
        text.append(words.replace('\n', ' ').replace('\r', ' '));
        return this;
    }

    /** Aligns the cells of the lines that this adds. */
    public Page table(Runnable rows) {
        int first = line;
        rows.run();
        tables.add(new Rows(first, line - first));
        return this;
    }

    /** Begins the next cell of a {@link #table}. */
    public Page tab() {
        text.append('\t');
        return this;
    }

    /** Ends the line. */
    public Page end() {
        text.append('\n');
        line++;
        return this;
    }

    String text() {
        boolean ended = !text.isEmpty() && text.charAt(text.length() - 1) == '\n';
        return text.substring(0, text.length() - (ended ? 1 : 0));
    }

    /** @param faded greys it all */
    List<Line> lines(boolean faded) {
        List<Line> lines = new ArrayList<>();
        int start = 0;
        int next = 0;
        for (String words : text().split("\n", -1)) {
            List<StyleRange> own = new ArrayList<>();
            for (; next < styles.size() && styles.get(next).start <= start + words.length(); next++) {
                StyleRange style = moved(styles.get(next), -start);
                style.foreground = faded ? Look.faint() : style.foreground;
                if (style.length > 0) {
                    own.add(style);
                }
            }
            lines.add(new Line(words, own));
            start += words.length() + 1;
        }
        return lines;
    }

    static StyleRange moved(StyleRange style, int by) {
        StyleRange copy = (StyleRange) style.clone();
        copy.start += by;
        return copy;
    }

    List<Rows> tables() {
        return tables;
    }

    List<Integer> spacedLines() {
        return spaced;
    }
}
