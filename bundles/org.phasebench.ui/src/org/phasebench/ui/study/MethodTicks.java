package org.phasebench.ui.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.phasebench.engine.MethodEntry;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Menus;

/** The methods that a study compares. With all of them ticked, it also takes in any that is added later. */
final class MethodTicks {
    private static final int MOST_LINES = 8;

    private final Table table;
    private final List<MethodEntry> methods;

    /** @param change told the ids as a study keeps them */
    MethodTicks(Composite parent, List<MethodEntry> methods, Consumer<String> change) {
        this.methods = methods;
        table = new Table(parent, SWT.CHECK | SWT.BORDER | SWT.NO_SCROLL | SWT.V_SCROLL);
        table.setFont(Look.font(1, SWT.NORMAL));
        table.setScrollbarsMode(SWT.NONE);
        methods.forEach(method ->
                new TableItem(table, SWT.NONE).setText(method.definition().label()));
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                List<String> ticked = IntStream.range(0, methods.size())
                        .filter(i -> table.getItem(i).getChecked())
                        .mapToObj(i -> methods.get(i).id())
                        .toList();
                if (ticked.isEmpty()) {
                    ((TableItem) event.item).setChecked(true);
                } else {
                    change.accept(ticked.size() == methods.size() ? "" : String.join(" ", ticked));
                }
            }
        });
        table.setMenu(new Menu(table));
        Menus.item(
                table.getMenu(),
                "&Only This Method",
                () -> change.accept(
                        methods.get(Math.max(0, table.getSelectionIndex())).id()));
        Menus.item(table.getMenu(), "&All Methods", () -> change.accept(""));
    }

    Table control() {
        return table;
    }

    int height() {
        return Math.min(methods.size(), MOST_LINES) * table.getItemHeight();
    }

    void show(String ids) {
        List<String> wanted = List.of(ids.strip().split("\\s+"));
        for (int i = 0; i < methods.size(); i++) {
            table.getItem(i)
                    .setChecked(ids.isBlank() || wanted.contains(methods.get(i).id()));
        }
    }
}
