package org.phasebench.ui.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.phasebench.api.Kind;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.ProjectEdits;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.Value;
import org.phasebench.model.Link;
import org.phasebench.model.Parameter;
import org.phasebench.ui.editor.inputs.LinkPicker;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Words;

/** Adds or changes a named parameter. */
public final class ParameterDialog extends EditDialog {
    private final Optional<Parameter> changing;
    private final List<Optional<Kind>> kinds = new ArrayList<>();
    private Text name;
    private EntryField value;
    private Combo kind;
    private Text description;
    private Button iterate;
    private Text start;

    public ParameterDialog(OpenProject project, Optional<Parameter> changing) {
        super(changing.isPresent() ? "Change Parameter" : "Add Parameter", project);
        this.changing = changing;
        kinds.add(Optional.empty());
        Stream.concat(Kind.all().stream(), changing.flatMap(ParameterDialog::kindOf).stream())
                .distinct()
                .sorted(Comparator.comparing(Kind::id))
                .forEach(each -> kinds.add(Optional.of(each)));
    }

    static Optional<Kind> kindOf(Parameter parameter) {
        return Optional.of(parameter.getKind())
                .filter(id -> !id.isEmpty())
                .map(id -> Kind.find(id).orElseGet(() -> Kind.ofUnit(id)));
    }

    @Override
    protected void createFields() {
        name = text("&Name", changing.map(Parameter::getName).orElse(""), "One word, such as steamFlow");
        String id = changing.map(Parameter::getId).orElse("");
        value = field(
                "&Value",
                parent -> new EntryField(parent, project, () -> LinkPicker.pickForParameter(project, id, kind())));
        value.text().setText(changing.map(EntryField::textOf).orElse(""));
        value.text().setMessage("With its unit, such as 40 t/h; or = and an expression");
        description =
                text("&Description", changing.map(Parameter::getDescription).orElse(""), "");
        kind = list(
                "&Kind",
                kinds.stream()
                        .map(each -> each.map(Values::label).orElse("as its unit says"))
                        .toList(),
                kinds.indexOf(changing.flatMap(ParameterDialog::kindOf)));
        Optional<Link> link = changing.map(Parameter::getLink);
        iterate = field("", parent -> new Button(parent, SWT.CHECK));
        iterate.setText("&Iterate its link, to solve a loop");
        iterate.setSelection(link.filter(Link::isIterate).isPresent());
        start = text("&Start value", link.map(Link::getStart).orElse(""), "");
        if (changing.isPresent()) {
            value.text().setFocus();
            value.text().selectAll();
        }
    }

    private Optional<Kind> kind() {
        return kinds.get(kind.getSelectionIndex());
    }

    @Override
    protected Optional<String> lack() {
        iterate.setEnabled(value.isLink());
        start.setEnabled(value.isLink() && iterate.getSelection());
        return Optional.of("Give it a name and a value. Any input can then be linked to it.")
                .filter(text -> name.getText().isBlank() || value.isBlank());
    }

    private Entry entry() {
        if (!value.isLink()) {
            return typed(value.expression());
        }
        return iterate.getSelection()
                ? Entry.iteratedLink(value.expression(), typed(start.getText()).text())
                : Entry.link(value.expression());
    }

    private Entry.Typed typed(String text) {
        return (Entry.Typed) Entry.typed(
                text,
                kind().filter(Kind.all()::contains)
                        .map(known -> Environment.get().units().unit(known).text())
                        .orElse(""));
    }

    @Override
    protected Edit edit() {
        String about = description.getText().strip();
        return changing.map(old -> ProjectEdits.changeParameter(old, name.getText(), entry(), kind(), about))
                .orElseGet(() -> ProjectEdits.addParameter(project.model(), name.getText(), entry(), kind(), about));
    }

    @Override
    protected Outlook outlook(Edit edit, ProjectResults results) {
        String id = ((Parameter) edit.subjects().getFirst()).getId();
        Value result = results.parameters().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow()
                .value();
        String shown = switch (result) {
            case Value.Quantity quantity -> "= " + Values.text(quantity) + "\n";
            case Value.Word word -> "The word '" + word.word() + "'. An expression begins with =.\n";
            case Value.Missing missing -> "";
        };
        return new Outlook(shown + Words.sentence(Values.trouble(result, id).orElse("")), Values.colour(result));
    }
}
