package org.phasebench.ui.editor.inputs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.phasebench.api.Field;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Origin;
import org.phasebench.engine.project.Entry;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Words;

/** A fluid, a choice, a method, or yes and no: picked from a list, or typed with completion. */
final class WordRow extends InputRow {
    private static final int LISTED_AT_ONCE = 16;

    private final Combo combo;
    private final Map<String, String> wordsByLabel = new LinkedHashMap<>();

    WordRow(InputForm form, Field field, String label) {
        super(form, field, label);
        collectWords(form.live().project().catalogue());
        Composite cell = field.type() == Field.Type.FLUID ? Look.panel(form.grid()) : form.grid();
        combo = new Combo(cell, SWT.DROP_DOWN);
        combo.setItems(wordsByLabel.keySet().toArray(String[]::new));
        combo.setVisibleItemCount(LISTED_AT_ONCE);
        GridDataFactory wide = GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(2, 1)
                .grab(true, false)
                .hint(1, SWT.DEFAULT);
        wide.applyTo(combo);
        if (field.type() == Field.Type.FLUID) {
            wide.applyTo(cell);
            offerOverride(cell);
        }
        // Scrolling the form must not change a value in passing.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        new Completion(combo, (typed, at) -> proposals(typed));
        complete();
    }

    private void offerOverride(Composite cell) {
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(3, 0).applyTo(cell);
        Button override = new Button(cell, SWT.PUSH | SWT.FLAT);
        override.setImage(Look.icon("override"));
        override.setToolTipText("Override one of the fluid's properties");
        override.addListener(SWT.Selection, event -> OverrideDialog.ask(this));
        cell.setTabList(new Control[] {combo});
    }

    private static String marked(String label, Optional<Origin> origin) {
        return origin.filter(Origin::inHouse).isPresent() ? label + " (in-house)" : label;
    }

    private void collectWords(Catalogue catalogue) {
        Field field = field();
        if (field.isOptional()) {
            wordsByLabel.put("(" + field.blankMeans().orElse(Field.NONE) + ")", "");
        }
        switch (field.type()) {
            case FLUID ->
                catalogue
                        .fluids()
                        .names()
                        .forEach(name ->
                                wordsByLabel.put(marked(name, catalogue.fluids().inHouseOwnerOf(name)), name));
            case CHOICE -> field.choices().forEach(choice -> wordsByLabel.put(choice.label(), choice.word()));
            case METHOD ->
                field.methodOf()
                        .flatMap(catalogue::findTask)
                        .ifPresent(task -> task.methods()
                                .forEach(method -> wordsByLabel.put(
                                        marked(method.definition().label(), Optional.of(method.origin())),
                                        method.id())));
            default -> {
                wordsByLabel.put("yes", "yes");
                wordsByLabel.put("no", "no");
            }
        }
    }

    /** None for text that is already a whole entry, which Enter would otherwise swap for the first proposal. */
    private IContentProposal[] proposals(String typed) {
        boolean whole = wordsByLabel.keySet().stream().anyMatch(typed.strip()::equalsIgnoreCase);
        return wordsByLabel.keySet().stream()
                .filter(label -> !whole && !typed.isBlank() && Words.matches(label, typed))
                .map(ContentProposal::new)
                .toArray(IContentProposal[]::new);
    }

    @Override
    public Combo control() {
        return combo;
    }

    @Override
    public String text() {
        return combo.getText();
    }

    @Override
    void setText(String text) {
        int index = combo.indexOf(text);
        if (index >= 0) {
            combo.select(index);
        }
        if (!combo.getText().equals(text)) {
            combo.setText(text);
        }
    }

    @Override
    void select(boolean all) {
        combo.setSelection(new Point(0, all ? text().length() : 0));
    }

    @Override
    Entry entryOf(String text) {
        return Entry.typed(word(text));
    }

    /** What is stored for a text. */
    String word(String text) {
        return wordsByLabel.entrySet().stream()
                .filter(each -> each.getKey().equalsIgnoreCase(text.strip()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(text);
    }

    @Override
    String display(String stored) {
        String word = field().type() != Field.Type.YES_NO
                ? stored
                : stored.replace("true", "yes").replace("false", "no");
        return wordsByLabel.entrySet().stream()
                .filter(each -> each.getValue().equalsIgnoreCase(word))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(stored);
    }
}
