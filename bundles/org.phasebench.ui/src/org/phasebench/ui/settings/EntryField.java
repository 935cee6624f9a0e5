package org.phasebench.ui.settings;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.phasebench.model.Setting;
import org.phasebench.ui.editor.inputs.LinkPicker;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Buttons;

/** A value, or after an equals sign a link, with the picker beside it. It sends {@link SWT#Modify}. */
final class EntryField extends Composite {
    private static final String LINK = "=";

    private final Text text;
    private final Supplier<Optional<String>> picker;
    private final OpenProject project;

    /** @param picker offers what can stand for the whole entry */
    EntryField(Composite parent, OpenProject project, Supplier<Optional<String>> picker) {
        super(parent, SWT.NONE);
        this.project = project;
        this.picker = picker;
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
        text = new Text(this, SWT.BORDER);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        text.addModifyListener(event -> notifyListeners(SWT.Modify, new Event()));
        text.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'l') {
                pick();
            }
        });
        Buttons.push(this, "&Link…", this::pick).setToolTipText("Pick a value of the project (Ctrl+L)");
        setTabList(new Control[] {text});
    }

    static String textOf(Setting setting) {
        return setting.getLink() == null
                ? setting.getValue()
                : LINK + setting.getLink().getExpression();
    }

    Text text() {
        return text;
    }

    boolean isLink() {
        return text.getText().strip().startsWith(LINK) || text.getText().contains("[");
    }

    boolean isBlank() {
        return expression().isEmpty();
    }

    String expression() {
        return text.getText().strip().replaceFirst("^" + LINK, "").strip();
    }

    private void pick() {
        boolean term = LinkPicker.awaitsTerm(expression());
        String begun = term ? expression() + " " : "";
        (term ? LinkPicker.pickTerm(project) : picker.get()).ifPresent(picked -> text.setText(LINK + begun + picked));
        text.setFocus();
        text.setSelection(text.getCharCount());
    }
}
