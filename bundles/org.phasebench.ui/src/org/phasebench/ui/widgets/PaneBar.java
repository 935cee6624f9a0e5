package org.phasebench.ui.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;

/** The line above a table or a chart: what to show, a remark, and a button. */
public final class PaneBar extends Composite {
    private static final int MOST_CHARACTERS = 50;
    private static final int ARROW_CHARACTERS = 6;

    private final Combo chooser;
    private final Label remark;

    public PaneBar(Composite parent, String help, List<String> choices, Runnable whenChosen) {
        super(parent, SWT.NONE);
        Look.onPaper(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(4, 3)
                .spacing(8, 0)
                .applyTo(this);
        chooser = new Combo(this, SWT.READ_ONLY);

        chooser.setToolTipText(help);

        chooser.addListener(SWT.Selection, event -> whenChosen.run());
        offer(choices);

        remark = Look.onPaper(new Label(this, SWT.NONE));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(remark);
    }

    /** Keeps the choice if it is still among them, and takes the first otherwise. */
    public void offer(List<String> choices) {
        if (List.of(chooser.getItems()).equals(choices)) {
            return;
        }
        int kept = choices.indexOf(chooser.getText());
        chooser.setItems(choices.toArray(String[]::new));
        chooser.select(Math.max(0, kept));
        int longest = choices.stream().mapToInt(String::length).max().orElse(0);
        GridDataFactory.swtDefaults()
                .hint(Look.characters(Math.min(longest, MOST_CHARACTERS) + ARROW_CHARACTERS), SWT.DEFAULT)
                .applyTo(chooser);
        layout();
    }

    public Button button(String text, String help, Consumer<Button> action) {
        ((GridLayout) getLayout()).numColumns++;
        Button button = new Button(this, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(help);
        button.addListener(SWT.Selection, event -> action.accept(button));
        return button;
    }

    public void menuButton(String text, String help, Supplier<Menu> menu) {
        button(text, help, button -> {
            menu.get().setLocation(button.toDisplay(0, button.getSize().y));
            menu.get().setVisible(true);
        });
    }

    public Button tick(String text, Runnable whenChanged) {
        ((GridLayout) getLayout()).numColumns++;
        return Buttons.check(this, text, whenChanged);
    }

    public int chosen() {
        return chooser.getSelectionIndex();
    }

    public void choose(int index) {
        chooser.select(index);
    }

    public void say(String text) {
        if (!remark.getText().equals(Look.literal(text))) {
            remark.setText(Look.literal(text));
            remark.setToolTipText(Look.literal(text));
        }
    }
}
