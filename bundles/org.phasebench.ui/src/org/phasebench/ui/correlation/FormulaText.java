package org.phasebench.ui.correlation;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.formula.Diagnostic;
import org.phasebench.ui.widgets.Look;

/** The text of a formula file, with numbered lines and its faults underlined. */
final class FormulaText extends StyledText {
    private static final Pattern KEYWORD_OR_COMMENT = Pattern.compile("(?m)^([A-Za-z][A-Za-z ]*:)|#.*");
    private static final int GAP = 8;

    private List<Diagnostic> faults = List.of();

    FormulaText(Composite parent, String text) {
        super(parent, SWT.WRAP | SWT.V_SCROLL);
        setFont(Look.fixed());
        setScrollbarsMode(SWT.NONE);
        setMargins(Look.characters(4) + GAP, GAP / 2, GAP, GAP / 2);
        setWrapIndent(Look.characters(4));
        setText(text);
        addListener(SWT.Paint, event -> numberLines(event.gc));
        addListener(SWT.Modify, event -> redraw());
        addListener(SWT.KeyDown, event -> {
            if (event.keyCode == 'a' && event.stateMask == SWT.MOD1) {
                selectAll();
            } else if (event.keyCode == SWT.F8) {
                goToNextFault();
            }
        });
        mark(List.of());
    }

    private void numberLines(GC gc) {
        gc.setClipping(getClientArea());
        for (int line = getLineIndex(0); line <= getLineIndex(getClientArea().height); line++) {
            int number = line + 1;
            boolean wrong = faults.stream().anyMatch(fault -> fault.isError() && fault.line() == number);
            String digits = Integer.toString(number);
            gc.setForeground(wrong ? Look.error() : Look.faint());
            gc.drawString(digits, getLeftMargin() - GAP - gc.stringExtent(digits).x, getLinePixel(line), true);
        }
    }

    /** @param found in the text as it is now */
    void mark(List<Diagnostic> found) {
        faults = found;
        setStyleRanges(KEYWORD_OR_COMMENT
                .matcher(getText())
                .results()
                .map(match -> new StyleRange(
                        match.start(),
                        match.group().length(),
                        match.group(1) == null ? Look.faint() : Look.link(),
                        null))
                .toArray(StyleRange[]::new));
        found.forEach(this::underline);
        redraw();
    }

    /** Something that is missing has no width, so the character before it is marked. */
    private void underline(Diagnostic fault) {
        int end = Math.min(fault.end(), getCharCount());
        int start = Math.max(0, Math.min(fault.start(), end - 1));
        StyleRange style = new StyleRange(start, end - start, fault.isError() ? Look.error() : Look.warning(), null);
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_SQUIGGLE;
        setStyleRange(style);
    }

    private void goToNextFault() {
        faults.stream()
                .filter(fault -> fault.start() > getSelection().x)
                .findFirst()
                .or(() -> faults.stream().findFirst())
                .ifPresent(this::goTo);
    }

    void goTo(Diagnostic fault) {
        setSelection(fault.start(), fault.end());
        setFocus();
    }
}
