package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.ui.Driver.all;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.awaitText;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.model.file.StateFolder;
import org.phasebench.plugins.FoundPlugin;
import org.phasebench.ui.chart.ChartView;
import org.phasebench.ui.correlation.FormulaEditor;
import org.phasebench.ui.correlation.UnsavedFormulas;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.plugins.PluginLibrary;
import org.phasebench.ui.session.LiveCase;

@ExtendWith(Driver.class)
class PluginsTest {
    @TempDir
    Path office;

    @AfterEach
    void takeThemAway() {
        run(() -> {
            CaseEditors.page().closeAllEditors(false);
            PluginLibrary.get().setOffice(Optional.empty());
            PluginLibrary.get().plugins().found().forEach(PluginLibrary.get()::remove);
        });
    }

    @Test
    void theGuidesCorrelationIsCheckedAndDrawnAsTypedAndSavedIntoOpenCases() throws IOException {
        String guide =
                Files.readString(Driver.checkout().resolve("docs/plug-ins.md")).split("```\\w*\\R")[1];
        CaseDriver rod = CaseDriver.add(CaseEditorTest.CYLINDER, "Rod");
        rod.result();
        Driver.begin(() -> Driver.command("newCorrelation"));
        Driver.press(Driver.awaitDialog("New Correlation"), "OK");
        Shell window = Driver.shell();
        awaitText(window, "For the case Rod");
        StyledText text = get(() -> all(window, StyledText.class).stream()
                .filter(StyledText::getEditable)
                .findFirst()
                .orElseThrow());

        run(() -> text.replaceTextRange(0, text.getCharCount(), guide));
        run(() -> text.append("example: diameter = 1 cm gives heatFlux = 1 W/m2"));
        awaitText(window, "the worked example fails: heatFlux is");
        run(() -> Driver.command("undo"));
        assertEquals(guide, get(text::getText));
        awaitText(window, "No errors");
        await(
                "the draft is drawn beside Bromley",
                () -> all(text.getParent().getParent(), ChartView.class).getFirst().figure().stream()
                        .flatMap(figure -> figure.traces().stream())
                        .map(trace -> trace.label())
                        .toList()
                        .containsAll(List.of("first (in-house)", "Bromley")));

        run(() -> Driver.command("save"));
        FoundPlugin saved = get(() -> PluginLibrary.get().plugins().found().getFirst());
        assertEquals(guide, Files.readString(saved.file()));
        assertEquals("first.formula", saved.origin().id());
        assertFalse(get(() -> CaseEditors.page().getActiveEditor().isDirty()));
        await(
                "the case has the method",
                () -> rod.editor()
                        .live()
                        .answers()
                        .flatMap(each -> each.comparison().outcome("first"))
                        .isPresent());
        assertEquals("in-house", rod.cells("first").getLast());

        run(() -> {
            LiveCase live = rod.editor().live();
            live.project()
                    .execute(CaseEdits.chooseMethod(
                            live.model(), live.task().orElseThrow().method("first")));
        });
        Files.writeString(saved.file(), guide.replaceFirst("(?m)^(heatFlux *=)", "$1 1 kW/m2 +"));
        run(PluginLibrary.get()::reload);
        Shell changes = Driver.awaitDialog("Changed Results");
        Job.awaitRow(() -> all(changes, Table.class).getFirst(), "Rod\\|Heat flux\\|.*\\|\\+.* %");
        Driver.press(changes, "Close");
    }

    @Test
    void theOfficeFolderIsLoadedAndABrokenFileIsNamedWithItsCause() throws IOException {
        Files.copy(Driver.checkout().resolve("examples/plugins/cyclohexane.csv"), office.resolve("cyclohexane.csv"));
        Files.writeString(office.resolve("broken.jar"), "no jar");
        CaseDriver rod = CaseDriver.add(CaseEditorTest.CYLINDER, "Rod");
        run(() -> ((Combo) rod.row("fluid").control()).setText("Cyclohexane"));
        rod.awaitNote("fluid", "no fluid");

        Driver.begin(() -> Driver.command("preferences"));
        Shell preferences = Driver.awaitDialog("Preferences");
        run(() -> all(preferences, Text.class).getFirst().setText(office.toString()));
        Driver.press(preferences, "OK");
        rod.awaitNote("fluid", "In-house, from cyclohexane.csv");

        Shell window = Driver.shell();
        Link alert = get(() -> all(window, Link.class).stream()
                .filter(link -> link.isVisible() && link.getText().contains("1 problem with plug-ins"))
                .findFirst()
                .orElseThrow());
        run(() -> alert.notifyListeners(SWT.Selection, null));
        Shell list = Driver.awaitDialog("Plug-ins");
        awaitText(list, "It is not a jar");
        Files.delete(office.resolve("broken.jar"));
        run(PluginLibrary.get()::reload);
        awaitText(list, "Adds the fluid Cyclohexane");
        assertFalse(get(alert::isVisible));
    }

    @Test
    void anOverrideIsMarkedAndUndone() {
        CaseDriver pool = CaseDriver.add("boiling.critical-heat-flux", "Pool");
        String plain = pool.result();
        double flux = Double.parseDouble(pool.cells("Zuber").get(2));
        Driver.begin(() -> Driver.command("overrideProperty"));
        Shell dialog = Driver.awaitDialog("Override a Property");
        run(() -> {
            Combo property = all(dialog, Combo.class).getFirst();
            property.select(property.indexOf("Surface tension"));
            all(dialog, Text.class).getFirst().setText("40");
        });
        Driver.press(dialog, "OK");
        pool.awaitNote("fluid", "Surface tension overridden: 40 mN/m");
        assertEquals(
                flux * Math.pow(40 / 58.93, 0.25),
                Double.parseDouble(pool.cells("Zuber").get(2)),
                2);
        assertTrue(pool.result().contains("is overridden"));
        run(() -> Driver.command("undo"));
        assertEquals(plain, pool.result());
    }

    @Test
    void unsavedTextIsOfferedBackAfterACrash() throws IOException {
        Path file = Files.writeString(office.resolve("draft.formula"), "# saved\n");
        run(() -> FormulaEditor.open(file));
        Shell window = Driver.shell();
        run(() -> formulaText(window).append("# 20 °C, unsaved"));
        Path copies = StateFolder.path().resolve("recovery").resolve("formulas");
        await("a copy is kept", () -> !drafts(copies).isEmpty());
        // A copy that nobody holds is what a crash leaves. One whose editor is open is not offered.
        run(UnsavedFormulas::offer);
        Files.copy(drafts(copies).getFirst(), copies.resolve("crashed.draft"));
        run(() -> CaseEditors.page().closeAllEditors(false));
        assertEquals(List.of(copies.resolve("crashed.draft")), drafts(copies));

        Driver.begin(UnsavedFormulas::offer);
        Driver.press(Driver.awaitDialog("Unsaved Correlation"), "Recover");
        await("it is unsaved work", () -> CaseEditors.page().getDirtyEditors().length == 1);
        assertEquals("# saved\n", Files.readString(file));
        run(() -> Driver.command("save"));
        assertEquals("# saved\n# 20 °C, unsaved", Files.readString(file));
        assertEquals(List.of(), drafts(copies));
    }

    private static StyledText formulaText(Shell window) {
        return all(window, StyledText.class).stream()
                .filter(StyledText::getEditable)
                .findFirst()
                .orElseThrow();
    }

    private static List<Path> drafts(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            return files.filter(file -> file.toString().endsWith(".draft")).toList();
        }
    }
}
