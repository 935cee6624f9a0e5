package org.phasebench.ui.editor.inputs;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasebench.api.Field;
import org.phasebench.engine.FieldValues;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.Entry;
import org.phasebench.model.Input;
import org.phasebench.model.Link;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.settings.IterateDialog;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.SymbolLabel;
import org.phasebench.ui.widgets.Words;

/** One input: its label, what is typed for it, the button that links it, and a line below for what must be said. */
public abstract class InputRow {
    private static final String LINK = "=";
    private static final int LABEL_CHARACTERS = 15;

    private final InputForm form;
    private final Field field;
    private final Label label;
    private Label note;
    private LoopOffer loopOffer;
    private boolean refreshing;
    private String lastStored = "";
    /** Kept here, because asking GTK for a label's colour is slow. */
    private Optional<FieldNote> lastSaid = Optional.empty();
    /** What the keystrokes so far have stored. While the model still holds it, the text is left alone. */
    private Optional<String> typed = Optional.empty();

    InputRow(InputForm form, Field field, String text) {
        this.form = form;
        this.field = field;
        label = Look.onPaper(new Label(form.grid(), SWT.WRAP));
        label.setText(Look.literal(text));
        label.setToolTipText(Look.literal(field.help()));
        label.setFont(Look.font(1, SWT.NORMAL));
        int widest = Look.characters(LABEL_CHARACTERS);
        if (label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > widest) {
            GridDataFactory.swtDefaults().hint(widest, SWT.DEFAULT).applyTo(label);
        }
        new SymbolLabel(form.grid(), field.symbol());
    }

    /** The control that is typed in. */
    public abstract Control control();

    public abstract String text();

    abstract void setText(String text);

    /** Selects all of the text, or none. */
    abstract void select(boolean all);

    /** What to store for text that is not a link. */
    abstract Entry entryOf(String text);

    /** What to show for a stored value. */
    abstract String display(String stored);

    /** Fits the controls to the text, and tells whether the row's layout has changed. */
    boolean arrange() {
        return false;
    }

    void switchUnits() {}

    /** The user has left the field, or pressed Enter. */
    void finishTyping() {
        typed = Optional.empty();
        live().project().endTyping();
        if (refresh()) {
            form.reflow();
        }
    }

    /** Adds what follows a subclass's own controls. */
    final void complete() {
        Composite grid = form.grid();
        Button link = new Button(grid, SWT.PUSH | SWT.FLAT);
        link.setImage(Look.icon("link"));
        link.setToolTipText("Link to another case (Ctrl+L)");
        link.addListener(SWT.Selection, event -> pickLink());
        note = Look.onPaper(new Label(grid, SWT.WRAP));
        note.setFont(Look.font(0.9, SWT.NORMAL));
        note.setVisible(false);
        InputForm.wide().indent(12, 0).exclude(true).applyTo(note);
        loopOffer = new LoopOffer(note, this::iterate);
        Control control = control();
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = field.label()));
        control.addListener(SWT.Modify, event -> keyed());
        control.addListener(SWT.FocusIn, event -> form.entered(this));
        control.addListener(SWT.FocusOut, event -> {
            if (!form.isClosing()) {
                finishTyping();
            }
        });
        control.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                select(false);
            }
        });
        control.addListener(SWT.DefaultSelection, event -> {
            finishTyping();
            select(false);
            form.moveOnFrom(this);
        });
    }

    public final Field field() {
        return field;
    }

    /** The line below the field. */
    public final String note() {
        return note.getText();
    }

    /** What must stay in sight while it is in use, the most needed last. */
    final List<Control> parts() {
        return note.getVisible() ? List.of(note, control()) : List.of(control());
    }

    public final void focus() {
        control().setFocus();
        // No focus event comes while the window is not the active one.
        form.entered(this);
        select(true);
    }

    final LiveCase live() {
        return form.live();
    }

    final boolean isTyping() {
        return typed.isPresent();
    }

    /** While the model's listeners are told of what has just been typed here. */
    final boolean isStoringKeystroke() {
        return refreshing;
    }

    final boolean isExpression() {
        return text().strip().startsWith(LINK);
    }

    final String help() {
        return field.help()
                + field.blankMeans()
                        .map(meaning -> " Left blank: " + meaning + ".")
                        .orElse("")
                + (field.either().isPresent() ? " Giving this one clears its alternative." : "");
    }

    private void keyed() {
        if (refreshing) {
            return;
        }
        String expression = isExpression() ? text().strip().substring(1).strip() : "";
        Edit edit = edit(expression.isEmpty() ? entryOf(text()) : link(expression));
        // The model tells its listeners before the edit returns, and this row must not answer by rewriting the text.
        refreshing = true;
        try {
            live().project().type(this, edit);
        } finally {
            refreshing = false;
        }
        typed = Optional.of(stored());
        if (arrange()) {
            form.reflow();
        }
    }

    /** Whether a loop may be closed through the link is not typed, so it is kept. */
    private Entry link(String expression) {
        return input().map(Input::getLink)
                .filter(Link::isIterate)
                .map(old -> Entry.iteratedLink(expression, old.getStart()))
                .orElse(Entry.link(expression));
    }

    private Edit edit(Entry entry) {
        return CaseEdits.setInput(live().model(), Environment.get().catalogue(), field.name(), entry);
    }

    /** Offers what this input can be linked to. The pick completes an expression that ends in an operator. */
    public final void pickLink() {
        String begun =
                isExpression() && LinkPicker.awaitsTerm(text()) ? text().strip().substring(1) + " " : "";
        (begun.isEmpty() ? LinkPicker.pick(live(), field) : LinkPicker.pickTerm(live().project()))
                .ifPresent(picked -> live().project().execute(edit(link(begun + picked))));
        control().setFocus();
        if (control() instanceof Text box) {
            // An expression can be typed on from here.
            box.setSelection(box.getCharCount());
        }
    }

    /** Offers to solve a loop by iterating this input's link. */
    public final void iterate() {
        input().map(Input::getLink)
                .filter(link -> field.isNumeric())
                .ifPresentOrElse(
                        link -> new IterateDialog(live(), field, link).open(),
                        () -> Prompts.inform(
                                "Iterate Link",
                                "Only a linked number can iterate. Put the cursor in one that is part of the loop."));
        control().setFocus();
    }

    private Optional<Input> input() {
        return Projects.findInput(live().model(), field.name());
    }

    private String stored() {
        return SolvedField.of(live(), field).map(SolvedField::text).orElseGet(this::entered);
    }

    private String entered() {
        return input().map(each -> each.getLink() == null
                        ? each.getValue()
                        : LINK + each.getLink().getExpression())
                .orElseGet(() ->
                        field.either().isPresent() ? "" : field.defaultText().orElse(""));
    }

    /** @return whether the row's layout has changed */
    final boolean refresh() {
        if (refreshing || form.isClosing()) {
            return false;
        }
        String stored = stored();
        lastStored = stored;
        typed = typed.filter(stored::equals);
        if (typed.isEmpty()) {
            boolean blank = field.isOptional() && FieldValues.isBlank(stored);
            String text = stored.startsWith(LINK) ? stored : display(blank ? "" : stored);
            if (!text.equals(text())) {
                refreshing = true;
                setText(text);
                refreshing = false;
                if (control().isFocusControl() && SolvedField.of(live(), field).isPresent()) {
                    // What is typed next replaces the root, rather than adding to its digits.
                    select(true);
                }
            }
        }
        return arrange() | annotate(stored);
    }

    /** As {@link #refresh}, but quicker: new results change the text only of an input that is solved for. */
    final boolean followResults() {
        String stored = stored();
        return refreshing || form.isClosing() || !stored.equals(lastStored) ? refresh() : annotate(stored);
    }

    private boolean annotate(String stored) {
        if (loopOffer.show(LoopOffer.textFor(live(), field))) {
            form.reflow();
        }
        FieldNote said = SolvedField.of(live(), field)
                .map(SolvedField::note)
                .orElseGet(() -> FieldNote.of(live(), field, stored.equals(LINK)));
        return show(said);
    }

    private boolean show(FieldNote said) {
        if (lastSaid.filter(said::equals).isPresent()) {
            return false;
        }
        lastSaid = Optional.of(said);
        if (!label.getForeground().equals(said.labelColour())) {
            label.setForeground(said.labelColour());
        }
        if (!note.getForeground().equals(said.colour())) {
            note.setForeground(said.colour());
        }
        String text = Look.literal(Words.sentence(said.text()));
        if (text.equals(note.getText())) {
            return false;
        }
        int width = Math.max(1, note.getSize().x);
        int height = note.getText().isEmpty() ? 0 : note.getSize().y;
        note.setText(text);
        note.setVisible(!text.isEmpty());
        GridData place = (GridData) note.getLayoutData();
        place.exclude = text.isEmpty();
        if (!text.isEmpty() && note.computeSize(width, SWT.DEFAULT).y == height) {
            return false;
        }
        note.requestLayout();
        return true;
    }
}
