package org.phasebench.ui;

import static org.phasebench.ui.Driver.all;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.awaitDialog;
import static org.phasebench.ui.Driver.begin;
import static org.phasebench.ui.Driver.command;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.run;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Entry;
import org.phasebench.model.Case;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.tree.ProjectsView;

/** An example as an open project, with what tests do to its tree, tables and dialogs. */
record Job(OpenProject project) {
    /** Opens no editor, which takes time. */
    static Job open() {
        return open("heater-rod");
    }

    static Job open(String example) {
        return new Job(get(() -> OpenProjects.get()
                .add(
                        ProjectFile.untitled(ProjectFile.open(
                                        Driver.checkout().resolve("examples/" + example + ProjectFile.EXTENSION))
                                .project()),
                        "Job")));
    }

    Case model(String name) {
        return get(() -> Projects.cases(project.model()).stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow());
    }

    CaseDriver edit(String name) {
        Case model = model(name);
        return new CaseDriver(get(() -> CaseEditors.open(project, model)));
    }

    void set(String name, String input, Entry entry) {
        Case model = model(name);
        run(() -> project.execute(CaseEdits.setInput(model, Environment.get().catalogue(), input, entry)));
    }

    static <T> T view(String id, Class<T> type) {
        return get(() -> type.cast(CaseEditors.page().showView(id)));
    }

    void select(EObject... elements) {
        ProjectsView tree = view(ProjectsView.ID, ProjectsView.class);
        run(() -> {
            tree.reveal(List.of(elements));
            OpenProjects.get().setCurrent(project);
        });
    }

    /** @param outline such as "Bath(Rod) Tank" */
    void awaitTree(String outline) {
        ProjectsView tree = view(ProjectsView.ID, ProjectsView.class);
        await("the tree is " + outline, () -> {
            tree.viewer().expandAll();
            return outline(tree.viewer()
                            .getTree()
                            .getItem(OpenProjects.get().all().indexOf(project)))
                    .equals(outline);
        });
    }

    private static String outline(TreeItem parent) {
        return Arrays.stream(parent.getItems())
                .map(item -> item.getText() + (item.getItemCount() > 0 ? "(" + outline(item) + ")" : ""))
                .collect(Collectors.joining(", "));
    }

    /** The first row whose cells, joined by bars, match. */
    static int awaitRow(Callable<Table> table, String pattern) {
        await("a row matches " + pattern, () -> find(table.call(), pattern) >= 0);
        return get(() -> find(table.call(), pattern));
    }

    private static int find(Table table, String pattern) {
        return IntStream.range(0, table.getItemCount())
                .filter(row -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(table.getItem(row)::getText)
                        .collect(Collectors.joining("|"))
                        .matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    /** It may open a dialog. */
    static void openRow(Table table, String pattern) {
        int row = awaitRow(() -> table, pattern);
        begin(() -> {
            table.setSelection(row);
            table.notifyListeners(SWT.DefaultSelection, new Event());
        });
    }

    static void key(Control control, int code) {
        Event event = new Event();
        event.keyCode = code;
        control.notifyListeners(SWT.KeyDown, event);
    }

    static Shell dialog(String command, String title) {
        begin(() -> command(command));
        return awaitDialog(title);
    }

    /** Fills the first text fields in their order. */
    static void fill(Shell dialog, String... texts) {
        run(() -> IntStream.range(0, texts.length)
                .forEach(i -> all(dialog, Text.class).get(i).setText(texts[i])));
    }

    static Shell awaitWords(Shell dialog, String words) {
        await(
                "the dialog says " + words,
                () -> Stream.concat(
                                all(dialog, Label.class).stream().map(Label::getText),
                                all(dialog, Text.class).stream().map(Text::getText))
                        .anyMatch(text -> text.contains(words)));
        return dialog;
    }
}
