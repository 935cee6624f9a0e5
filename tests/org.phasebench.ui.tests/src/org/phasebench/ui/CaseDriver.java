package org.phasebench.ui;

import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.chart.ChartView;
import org.phasebench.ui.commands.NewCaseHandler;
import org.phasebench.ui.editor.CaseEditor;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.inputs.InputRow;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;

/** Works a case editor through its widgets, from a test's thread. */
public record CaseDriver(CaseEditor editor) {
    /** In the current project, or in a new one. */
    public static CaseDriver add(String task, String name) {
        return new CaseDriver(get(() -> NewCaseHandler.add(
                OpenProjects.get().current().orElseGet(ProjectFiles::create),
                Environment.get().catalogue().task(task),
                name)));
    }

    public static CaseDriver inFront() {
        await("a case is in front", () -> CaseEditors.active().isPresent());
        return new CaseDriver(get(() -> CaseEditors.active().orElseThrow()));
    }

    public OpenProject project() {
        return editor.live().project();
    }

    /** For the UI thread. */
    public InputRow row(String input) {
        return editor.form().orElseThrow().row(input).orElseThrow();
    }

    /** Replaces a number a character at a time, and leaves the field. */
    public void type(String input, String text) {
        run(() -> {
            Text field = (Text) row(input).control();
            field.selectAll();
            for (char key : text.toCharArray()) {
                field.insert(String.valueOf(key));
                field.setSelection(field.getCharCount());
            }
            field.notifyListeners(SWT.FocusOut, new Event());
        });
    }

    public String shown(String input) {
        return get(() -> row(input).text());
    }

    public String stored(String input) {
        return get(() ->
                Projects.findInput(editor.live().model(), input).orElseThrow().getValue());
    }

    public void awaitNote(String input, String part) {
        await("the note at " + input + " says " + part, () -> row(input).note().contains(part));
    }

    /** What is said of the chosen method, once it is that of the inputs as they are now. */
    public String result() {
        await(
                "the results are those of the inputs",
                () -> editor.live()
                        .answers()
                        .filter(answers -> answers.result()
                                == project()
                                        .currentResults()
                                        .findCase(answers.result().id())
                                        .orElseThrow())
                        .isPresent());
        return get(() -> editor.results().orElseThrow().chosen().text());
    }

    /** The cells of a method's row in the comparison. */
    public List<String> cells(String method) {
        result();
        return get(() -> IntStream.range(0, table().getColumnCount())
                .mapToObj(item(method)::getText)
                .toList());
    }

    /** Selects a method's row, and chooses it if the event is {@link SWT#DefaultSelection}. */
    public void click(String method, int event) {
        result();
        run(() -> {
            table().setSelection(item(method));
            table().notifyListeners(event, new Event());
        });
    }

    private TableItem item(String method) {
        return Arrays.stream(table().getItems())
                .filter(item -> item.getText(1).equals(method))
                .findFirst()
                .orElseThrow();
    }

    private Table table() {
        return editor.results().orElseThrow().comparison().table();
    }

    public ChartView chart() {
        ChartView view =
                get(() -> editor.results().orElseThrow().charts().orElseThrow().view());
        await("the chart is drawn", () -> view.figure().isPresent());
        return view;
    }
}
