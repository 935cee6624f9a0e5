package org.phasebench.ui.settings;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.phasebench.api.Field;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.Value;
import org.phasebench.model.Case;
import org.phasebench.model.Link;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Words;

/** Marks an input's link to iterate, with its start value, or takes the mark away. */
public final class IterateDialog extends EditDialog {
    private final Case owner;
    private final Field field;
    private final Link link;
    private Button iterate;
    private Text start;

    public IterateDialog(LiveCase live, Field field, Link link) {
        super("Iterate " + field.label(), live.project());
        owner = live.model();
        this.field = field;
        this.link = link;
    }

    @Override
    protected void createFields() {
        start = text(
                "&Start value",
                link.getStart(),
                ("A first guess " + (Words.unit(field.kind()).isEmpty() ? "" : "in " + Words.unit(field.kind())))
                                .strip()
                        + "; blank for the input's default");
        iterate = field("", parent -> new Button(parent, SWT.CHECK));
        iterate.setText("&Iterate this link until the loop agrees with itself");
        iterate.setSelection(true);
    }

    @Override
    protected Optional<String> lack() {
        start.setEnabled(iterate.getSelection());
        return Optional.empty();
    }

    @Override
    protected Edit edit() {
        Entry.Typed guess = (Entry.Typed) Entry.typed(
                start.getText(), Environment.get().units().unit(field.kind()).text());
        Entry entry = iterate.getSelection()
                ? Entry.iteratedLink(link.getExpression(), guess.text())
                : Entry.link(link.getExpression());
        return CaseEdits.setInput(owner, Environment.get().catalogue(), field.name(), entry);
    }

    @Override
    protected Outlook outlook(Edit edit, ProjectResults results) {
        Value value = results.findCase(owner.getId()).orElseThrow().value(field.name());
        Value linked = results.findCase(owner.getId())
                .flatMap(result -> result.linkedValue(field.name()))
                .orElse(value);
        String settled = linked instanceof Value.Missing ? "" : "It comes to " + Values.text(linked) + ".\n";
        return new Outlook(
                settled + Words.sentence(Values.trouble(linked, owner.getId()).orElse("")), Values.colour(linked));
    }
}
