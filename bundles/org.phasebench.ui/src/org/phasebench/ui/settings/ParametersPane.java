package org.phasebench.ui.settings;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.ParameterResult;
import org.phasebench.engine.project.ProjectEdits;
import org.phasebench.engine.project.Value;
import org.phasebench.model.Parameter;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Buttons;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.RowTable;

/** A project's named parameters, with what each comes to. */
final class ParametersPane extends Composite {
    private final OpenProject project;
    private final RowTable<Parameter> table;
    private Map<String, Value> values = Map.of();

    ParametersPane(Composite parent, OpenProject project) {
        super(parent, SWT.NONE);
        this.project = project;
        Look.onPaper(this);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(this);
        Label heading = ProjectEditor.heading(this, "Parameters");
        GridDataFactory.swtDefaults().grab(true, false).applyTo(heading);
        Buttons.push(this, "Add Parameter…", () -> new ParameterDialog(project, Optional.empty()).open())
                .setToolTipText("Ctrl+P");
        Button change = Buttons.push(this, "Change…", () -> selected().ifPresent(this::change));
        Button delete = Buttons.push(this, "Delete", () -> selected().ifPresent(this::delete));
        table = new RowTable<Parameter>(this, SWT.BORDER)
                .column("Name", 17, Parameter::getName)
                .column("Value or expression", 34, EntryField::textOf)
                .column("Comes to", 15, this::result)
                .column("Description", 46, ParametersPane::description);
        GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(0, 0).applyTo(table);
        table.styleWith((item, parameter) ->
                item.setForeground(2, value(parameter).map(Values::colour).orElse(Look.faint())));
        table.onOpen(this::change);
        table.onDelete(this::delete);
        Runnable enable = () -> {
            change.setEnabled(selected().isPresent());
            delete.setEnabled(selected().isPresent());
        };
        table.table().addListener(SWT.Selection, event -> enable.run());
        table.table().addListener(SWT.FocusIn, event -> enable.run());
        Runnable refresh = () -> {
            refresh();
            enable.run();
        };
        OpenProjects.get().onChange().add(this, refresh);
        OpenProjects.get().onResults().add(this, refresh);
        Environment.get().onUnits().add(this, refresh);
        refresh.run();
    }

    /** Few parameters state their kind, so it has no column of its own. */
    private static String description(Parameter parameter) {
        return (parameter.getDescription()
                        + ParameterDialog.kindOf(parameter)
                                .map(kind -> " (" + Values.label(kind) + ")")
                                .orElse(""))
                .strip();
    }

    private Optional<Parameter> selected() {
        return table.selected();
    }

    private Optional<Value> value(Parameter parameter) {
        return Optional.ofNullable(values.get(parameter.getId())).filter(value -> !project.isStale());
    }

    private String result(Parameter parameter) {
        return value(parameter)
                .map(value -> Stream.concat(
                                Stream.of(value)
                                        .filter(each -> !(each instanceof Value.Missing))
                                        .map(Values::text),
                                Values.trouble(value, parameter.getId()).stream())
                        .collect(Collectors.joining("; ")))
                .orElse("calculating…");
    }

    private void refresh() {
        values = project.results().stream()
                .flatMap(results -> results.parameters().stream())
                .collect(Collectors.toMap(ParameterResult::id, ParameterResult::value, (one, other) -> one));
        table.show(project.model().getParameters());
    }

    private void change(Parameter parameter) {
        new ParameterDialog(project, Optional.of(parameter)).open();
    }

    private void delete(Parameter parameter) {
        Edit edit = ProjectEdits.deleteParameter(parameter, Environment.get().catalogue());
        if (Consequences.acceptDeleting(edit, parameter.getName())) {
            project.execute(edit);
        }
    }

    boolean focusOn(String id) {
        return table.focusOn(parameter -> parameter.getId().equals(id));
    }
}
