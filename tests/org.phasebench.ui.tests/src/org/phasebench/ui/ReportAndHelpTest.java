package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.ui.Driver.all;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.engine.Product;
import org.phasebench.ui.editor.CaseEditors;

@ExtendWith(Driver.class)
class ReportAndHelpTest {
    @Test
    void theSelectedCaseIsReportedAndAFailureIsTold(@TempDir Path folder) throws IOException {
        CaseDriver.add("fluid.state", "Feed");
        CaseDriver.add("fluid.state", "Drain");
        report(folder.resolve("missing/job.html"), "is not written");
        report(folder.resolve("job.html"), "The report is written");
        String page = Files.readString(folder.resolve("job.html"));
        assertTrue(page.contains("Drain") && page.contains("unsaved changes"));
        assertFalse(page.contains("Feed"));
    }

    private static void report(Path file, String ending) {
        Driver.begin(() -> Driver.command("report"));
        Shell dialog = Driver.awaitDialog("Report");
        run(() -> {
            all(dialog, Combo.class).getFirst().select(1);
            all(dialog, Text.class).getFirst().setText(file.toString());
        });
        Driver.press(dialog, "Write");
        Shell progress = Driver.awaitDialog("Report " + file.getFileName());
        await(ending, () -> all(progress, Label.class).getFirst().getText().contains(ending));
        Driver.press(progress, "Close");
    }

    @Test
    void helpShowsTheManualAndTheVersions() {
        run(() -> Driver.command("openManual"));
        Shell window = Driver.shell();
        run(() -> all(window, Table.class).stream()
                .filter(table -> table.getColumnCount() > 0
                        && table.getColumn(0).getText().equals("Topic"))
                .forEach(table -> {
                    table.select(Arrays.stream(table.getItems())
                            .map(TableItem::getText)
                            .toList()
                            .indexOf("The calculation report"));
                    table.notifyListeners(SWT.Selection, null);
                }));
        Driver.awaitText(window, "What it holds");
        run(() -> CaseEditors.page().closeEditor(CaseEditors.page().getActiveEditor(), false));
        Driver.begin(() -> Driver.command("about"));
        Shell about = Driver.awaitDialog("About Phasebench");
        Driver.awaitText(about, Product.VERSION);
        Driver.awaitText(about, Runtime.version().toString());
    }
}
