package org.phasebench.ui.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.phasebench.api.Field;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.model.Case;
import org.phasebench.model.Criterion;
import org.phasebench.model.Relation;
import org.phasebench.ui.editor.inputs.LinkPicker;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Words;

/** Adds or changes a criterion, from lists. */
public final class CriterionDialog extends EditDialog {
    private final Case owner;
    private final Optional<Criterion> changing;
    private final List<Field> fields;
    private Combo tested;
    private Combo relation;
    private EntryField limit;
    private Text description;

    public CriterionDialog(LiveCase live, Optional<Criterion> changing) {
        super(changing.isPresent() ? "Change Criterion" : "Add Criterion", live.project());
        this.changing = changing;
        owner = live.model();
        fields = CaseEdits.testableFields(live.task().orElseThrow());
    }

    @Override
    protected void createFields() {
        int index = fields.stream()
                .map(Field::name)
                .toList()
                .indexOf(changing.map(Criterion::getName).orElse(""));
        tested = list("&Quantity", fields.stream().map(Field::label).toList(), Math.max(0, index));
        relation = list(
                "&Must be",
                Relation.VALUES.stream()
                        .map(each -> each.getLiteral().replace('-', ' '))
                        .toList(),
                Relation.VALUES.indexOf(changing.map(Criterion::getMustBe).orElse(Relation.BELOW)));
        limit = field(
                "L&imit", parent -> new EntryField(parent, project, () -> LinkPicker.pickLimit(project, field())));
        limit.text().setText(changing.map(EntryField::textOf).orElse(""));
        description = text("&Reason", changing.map(Criterion::getDescription).orElse(""), "Why this limit holds");
        tested.addListener(SWT.Selection, event -> followField());
        followField();
    }

    private Field field() {
        return fields.get(tested.getSelectionIndex());
    }

    private Relation relation() {
        return Relation.VALUES.get(relation.getSelectionIndex());
    }

    private void followField() {
        limit.text().setMessage(field().isNumeric() ? Words.unit(field().kind()) : "");
        if (!field().isNumeric() && relation() != Relation.OTHER_THAN) {
            relation.select(Relation.VALUES.indexOf(Relation.EQUAL_TO));
        }
        changed();
    }

    @Override
    protected Optional<String> lack() {
        if (!limit.isBlank()) {
            return Optional.empty();
        }
        String now = project.currentResults()
                .findCase(owner.getId())
                .map(result -> Values.text(field(), result.value(field().name())))
                .orElse(Words.NOTHING);
        String words = field().choices().stream().map(Field.Choice::label).collect(Collectors.joining(", "));
        return Optional.of(
                "It is now " + now + ". Type the limit" + (words.isEmpty() ? ", or link it." : ": " + words + "."));
    }

    private Entry entry() {
        if (limit.isLink()) {
            return Entry.link(limit.expression());
        }
        String typed = limit.expression();
        return field().isNumeric()
                ? Entry.typed(
                        typed, Environment.get().units().unit(field().kind()).text())
                : Entry.typed(field().choices().stream()
                        .filter(choice -> choice.label().equalsIgnoreCase(typed))
                        .map(Field.Choice::word)
                        .findFirst()
                        .orElse(typed));
    }

    @Override
    protected Edit edit() {
        Catalogue catalogue = Environment.get().catalogue();
        String name = field().name();
        String reason = description.getText().strip();
        return changing.map(old -> CaseEdits.changeCriterion(old, catalogue, name, relation(), entry(), reason))
                .orElseGet(() -> CaseEdits.addCriterion(owner, catalogue, name, relation(), entry(), reason));
    }

    @Override
    protected Outlook outlook(Edit edit, ProjectResults results) {
        CaseResult result = results.findCase(owner.getId()).orElseThrow();
        int index = changing.map(owner.getCriteria()::indexOf)
                .orElse(owner.getCriteria().size());
        CriterionRow row = new CriterionRow(index, result);
        return new Outlook(row.statement() + "\n" + row.standing(), row.colour());
    }
}
