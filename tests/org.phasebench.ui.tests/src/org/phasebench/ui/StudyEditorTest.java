package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.ui.Driver.all;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.awaitDialog;
import static org.phasebench.ui.Driver.begin;
import static org.phasebench.ui.Driver.command;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.run;
import static org.phasebench.ui.Widgets.accept;
import static org.phasebench.ui.Widgets.awaitRows;
import static org.phasebench.ui.Widgets.awaitText;
import static org.phasebench.ui.Widgets.click;
import static org.phasebench.ui.Widgets.pick;
import static org.phasebench.ui.Widgets.type;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.ProjectEdits;
import org.phasebench.engine.study.SavedStudy;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.model.file.UnreadableProject;
import org.phasebench.ui.chart.ChartView;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.grid.Grid;
import org.phasebench.ui.grid.GridView;
import org.phasebench.ui.study.StudyEditor;
import org.phasebench.ui.study.StudyItems;

@ExtendWith(Driver.class)
class StudyEditorTest {
    private static final String ROD = "filmboiling.horizontal-cylinder";

    private static StudyEditor start(String command, String dialog, String input) {
        begin(() -> command(command));
        pick(dialog, input);
        await("the study is open", () -> StudyEditor.active().isPresent());
        return get(() -> StudyEditor.active().orElseThrow());
    }

    @Test
    void aSweepFollowsItsCaseAndIsUndoneExportedAndSaved(@TempDir Path folder) throws IOException, UnreadableProject {
        CaseDriver rod = CaseDriver.add(ROD, "Rod");
        StudyEditor editor = start("newSweep", "Value to Vary", "Diameter");
        GridView table = editor.results().table();
        Shell shell = Driver.shell();
        type(shell, "From", "0");
        type(shell, "To", "1/2 in");
        type(shell, "Points", "3");
        List<List<String>> rows = awaitRows(table, all -> all.size() == 3);
        assertEquals(
                List.of("0", "6.35", "12.7"), rows.stream().map(List::getFirst).toList());
        assertTrue(rows.getFirst().getLast().startsWith("Diameter: "), "the reason for the gap");
        assertEquals("0 mm", get(() -> ((Text) Widgets.after(shell, "From")).getText()));

        Path csv = folder.resolve("sweep.csv");
        run(() -> table.exportTo(csv));
        assertTrue(Files.readAllLines(csv).getFirst().endsWith("out of range,not for design"));
        assertTrue(Files.readAllLines(csv).get(2).startsWith("6.35,"));

        run(() -> CaseEditors.open(rod.project(), rod.editor().live().model()));
        rod.type("wallSuperheat", "777 K");
        await("the hidden study is marked as out of date", () -> table.grid().isEmpty());
        run(() -> StudyItems.open(editor.study()));
        assertNotEquals(rows.get(1), awaitRows(table, all -> true).get(1));

        run(() -> command("undo"));
        run(() -> command("undo"));
        assertEquals(editor, get(() -> StudyEditor.active().orElseThrow()));
        assertEquals(rows.get(1), awaitRows(table, all -> all.size() == 21).get(10));

        click(shell, "Vary a Second Value…");
        pick("Value to Vary", "Emissivity");
        awaitRows(table, all -> all.size() == 21 * 5);
        click(shell, "Remove the Second");
        awaitRows(table, all -> all.size() == 21);

        type(shell, "To", "");
        awaitText(shell, "needs both its ends");
        Path file = folder.resolve("job.phasebench");
        get(() -> {
            rod.project().save(file, false);
            return file;
        });
        assertEquals(
                get(() -> SavedStudy.allOf(rod.project().model())),
                SavedStudy.allOf(ProjectFile.open(file).project()));

        run(() -> command("delete"));
        await("the editor has closed", () -> StudyEditor.active().isEmpty());
        run(() -> command("undo"));
        assertEquals(
                List.of(editor.study()),
                get(() -> List.copyOf(rod.project().model().getStudies())));
    }

    @Test
    void everyRootIsListedAndOneCanBeKept() {
        CaseDriver curve = CaseDriver.add("filmboiling.boiling-curve", "Curve");
        String typed = curve.shown("wallSuperheat");
        StudyEditor editor = start("newSolve", "Value to Solve For", "Wall superheat");
        type(Driver.shell(), "Equals", "1e9 kW/m2");
        awaitText(Driver.shell(), "It reaches");
        type(Driver.shell(), "Equals", "200 kW/m2");
        List<List<String>> roots = awaitRows(
                editor.results().table(),
                all -> all.size() >= 3
                        && all.get(2).getFirst().equals(all.getFirst().getFirst()));

        Widgets.select(editor.results().table().control(), 1, SWT.DefaultSelection);
        accept(awaitDialog("Keep Case Solved"), "Keep Solved");
        curve.awaitNote("wallSuperheat", "Solved so that");
        assertEquals(Double.parseDouble(roots.get(1).get(2)), Double.parseDouble(curve.shown("wallSuperheat")), 1e-3);
        assertTrue(curve.result().contains("200 kW/m²"), curve.result());

        run(() -> command("stopSolving"));
        assertEquals(typed, curve.shown("wallSuperheat"));
        run(() -> command("undo"));
        curve.awaitNote("wallSuperheat", "Solved so that");
        curve.type("wallSuperheat", "12");
        assertNull(get(() -> curve.editor().live().model().getGoal()));
        assertEquals("12 K", curve.stored("wallSuperheat"));
    }

    @Test
    void anUncertaintyRepeatsWithItsSeedAndCanBeStopped() {
        CaseDriver.add(ROD, "Rod");
        StudyEditor editor = start("newUncertainty", "Value with a Tolerance", "Wall superheat");
        Shell shell = Driver.shell();
        GridView table = editor.results().table();
        type(shell, "Samples", "200");
        awaitText(shell, "200 samples, seed 1");
        List<List<String>> first = awaitRows(table, all -> true);
        assertTrue(first.getLast().getFirst().startsWith("Spread of the"), first.toString());
        assertEquals(
                2,
                get(() -> all(editor.results(), ChartView.class).stream()
                        .filter(chart -> chart.figure().isPresent())
                        .count()));

        type(shell, "Samples", "10000000");
        click(shell, "Stop");
        awaitText(shell, "Stopped before it was finished");
        assertTrue(get(() -> table.grid().isEmpty()));
        run(() -> command("undo"));
        assertEquals(first, awaitRows(table, all -> true));
    }

    @Test
    void aSweepNamesItsMethodsAndHasNoColumnOfReasonsWithoutAGap() {
        CaseDriver.add("fluid.saturation", "Tank");
        GridView table =
                start("newSweep", "Value to Vary", "Pressure").results().table();
        assertEquals("0.5", awaitRows(table, all -> true).getFirst().getFirst());
        assertEquals(
                List.of("Pressure [bar]", "Property tables"),
                get(() -> table.grid().orElseThrow().titles().stream()
                        .map(Grid.Title::text)
                        .toList()));
    }

    @Test
    void aRootBeyondALinkCanBeUsedAndALinkIsOfferedNoTolerance() {
        CaseDriver rod = CaseDriver.add(ROD, "Rod");
        run(() -> {
            rod.project()
                    .execute(ProjectEdits.addParameter(
                            rod.project().model(), "chill", Entry.typed("10 K"), Optional.empty(), ""));
            rod.project()
                    .execute(CaseEdits.setInput(
                            rod.editor().live().model(), rod.project().catalogue(), "subcooling", Entry.link("chill")));
        });
        StudyEditor editor = start("newSolve", "Value to Solve For", "chill");
        type(Driver.shell(), "Equals", "1e9 kW/m2");
        awaitText(Driver.shell(), "It reaches");
        type(Driver.shell(), "Equals", "250 kW/m2");
        awaitRows(editor.results().table(), all -> all.getFirst().get(2).matches("[0-9.]+"));
        click(Driver.shell(), "Use the Root");
        await(
                "the case meets the target",
                () -> Math.abs(rod.project()
                                        .currentResults()
                                        .cases()
                                        .getFirst()
                                        .value("heatFlux")
                                        .number()
                                - 250e3)
                        < 1);

        begin(() -> command("newUncertainty"));
        Shell offer = awaitDialog("Value with a Tolerance");
        List<String> offered =
                get(() -> Arrays.stream(all(offer, Tree.class).getFirst().getItems())
                        .flatMap(group -> Arrays.stream(group.getItems()))
                        .map(TreeItem::getText)
                        .toList());
        Driver.press(offer, "Cancel");
        assertTrue(
                offered.containsAll(List.of("chill", "Diameter")) && !offered.contains("Subcooling"),
                offered::toString);
    }
}
