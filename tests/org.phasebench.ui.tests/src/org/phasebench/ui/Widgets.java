package org.phasebench.ui;

import static org.phasebench.ui.Driver.all;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.awaitDialog;
import static org.phasebench.ui.Driver.begin;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.phasebench.ui.grid.Grid;
import org.phasebench.ui.grid.GridView;
import org.phasebench.ui.widgets.PageView;

/** Finds and works the controls of editors and dialogs by what a user sees of them, from a test's thread. */
final class Widgets {
    private Widgets() {}

    /** The control after a label; for the UI thread. */
    static Control after(Control root, String label) {
        Label found = all(root, Label.class).stream()
                .filter(each ->
                        each.isVisible() && each.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
        List<Control> siblings = List.of(found.getParent().getChildren());
        return siblings.get(siblings.indexOf(found) + 1);
    }

    static void type(Control root, String label, String text) {
        run(() -> {
            Control field = after(root, label);
            if (field instanceof Combo combo) {
                combo.setText(text);
            } else {
                ((Text) field).setText(text);
            }
            field.notifyListeners(SWT.FocusOut, new Event());
        });
    }

    /** In the visible list that offers it. */
    static void choose(Control root, String choice) {
        run(() -> {
            Combo combo = all(root, Combo.class).stream()
                    .filter(each -> each.isVisible() && each.indexOf(choice) >= 0)
                    .findFirst()
                    .orElseThrow();
            combo.select(combo.indexOf(choice));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    private static Optional<Button> button(Control root, String text) {
        return all(root, Button.class).stream()
                .filter(each ->
                        each.isVisible() && each.isEnabled() && each.getText().equals(text))
                .findFirst();
    }

    /** Once it is there and enabled. It does not wait for what the button does. */
    static void click(Control root, String text) {
        await("there is a button " + text, () -> button(root, text).isPresent());
        Button button = get(() -> button(root, text).orElseThrow());
        begin(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    static void accept(Shell dialog, String text) {
        click(dialog, text);
        await("the dialog has closed", dialog::isDisposed);
    }

    static void pick(String title, String search) {
        Shell dialog = awaitDialog(title);
        run(() -> all(dialog, Text.class).getFirst().setText(search));
        accept(dialog, "OK");
    }

    static void select(Table table, int row, int event) {
        begin(() -> {
            table.setSelection(row);
            table.notifyListeners(event, new Event());
        });
    }

    static void awaitText(Control root, String part) {
        await(
                "a page says " + part,
                () -> all(root, PageView.class).stream()
                        .anyMatch(page -> page.isVisible() && page.getText().contains(part)));
    }

    /** The rows as they are shown, once they are up to date and meet a condition. */
    static List<List<String>> awaitRows(GridView view, Predicate<List<List<String>>> condition) {
        await("the table is as expected", () -> rows(view).filter(condition).isPresent());
        return get(() -> rows(view).orElseThrow());
    }

    private static Optional<List<List<String>>> rows(GridView view) {
        return view.grid()
                .map(grid -> IntStream.range(0, grid.size())
                        .mapToObj(row -> grid.row().apply(row).stream()
                                .map(Grid.Shown::text)
                                .toList())
                        .toList());
    }
}
