package org.phasebench.ui.editor.results;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phasebench.ui.widgets.Look;

/** The line above a table or a chart: what to show, a remark, and a button. */
final class PaneBar extends Composite {
    private static final int MOST_CHARACTERS = 50;
    private static final int ARROW_CHARACTERS = 5;

    private final Combo chooser;
    private final Label remark;

    PaneBar(Composite parent, String help, List<String> choices, Runnable whenChosen) {
        super(parent, SWT.NONE);
        Look.onPaper(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 3)
                .spacing(8, 0)
                .applyTo(this);
        chooser = new Combo(this, SWT.READ_ONLY);
        chooser.setItems(choices.toArray(String[]::new));
        chooser.setToolTipText(help);
        chooser.select(0);
        chooser.addListener(SWT.Selection, event -> whenChosen.run());
        int longest = choices.stream().mapToInt(String::length).max().orElse(0);
        GridDataFactory.swtDefaults()
                .hint(Look.characters(Math.min(longest, MOST_CHARACTERS) + ARROW_CHARACTERS), SWT.DEFAULT)
                .applyTo(chooser);

        remark = Look.onPaper(new Label(this, SWT.NONE));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(remark);
    }

    void button(String text, String help, Consumer<Button> action) {
        Button button = new Button(this, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(help);
        button.addListener(SWT.Selection, event -> action.accept(button));
    }

    int chosen() {
        return chooser.getSelectionIndex();
    }

    void choose(int index) {
        chooser.select(index);
    }

    void say(String text) {
        if (!remark.getText().equals(Look.literal(text))) {
            remark.setText(Look.literal(text));
            remark.setToolTipText(Look.literal(text));
        }
    }
}
