package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import static org.phasebench.ui.Widgets.choose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.api.Field;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.ui.chart.ChartView;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.grid.GridView;
import org.phasebench.ui.method.MethodView;
import org.phasebench.ui.session.OwnMeasurements;
import org.phasebench.ui.table.TableEditor;
import org.phasebench.ui.table.TableImport;
import org.phasebench.ui.validation.ValidationView;
import org.phasebench.ui.widgets.Clip;

@ExtendWith(Driver.class)
class TablesAndValidationTest {
    private static final String ROD = "filmboiling.horizontal-cylinder";

    @AfterEach
    void putAway() {
        run(() -> {
            OwnMeasurements.get().of(ROD).forEach(OwnMeasurements.get()::remove);
            CaseEditors.active(TableEditor.class)
                    .ifPresent(editor -> CaseEditors.page().closeEditor(editor, false));
            try {
                CaseEditors.page().showView(MethodView.ID);
            } catch (PartInitException e) {
                throw new AssertionError(e);
            }
        });
    }

    @Test
    void pastedCellsAreMappedCalculatedExportedAndOpened(@TempDir Path folder) throws IOException {
        CaseDriver.add(ROD, "Rod");
        run(() -> Clip.copy("tag\tdiamter\twallSuperheat [K]\n=A\t6,5\t600\nB\t12\thot\n"));
        begin(() -> command("pasteTable"));
        Shell dialog = awaitDialog("Table of Cases");
        awaitText(dialog, "close to diameter");
        awaitText(dialog, "Select a column on the left");
        choose(dialog, "Diameter");
        Widgets.type(dialog, "Unit", "mm");
        awaitText(dialog, "Column C 'wallSuperheat [K]', row 3");
        awaitText(dialog, "took their defaults: fluid");
        accept(dialog, "Calculate");

        await("the table is open", () -> CaseEditors.active(TableEditor.class).isPresent());
        GridView grid =
                get(() -> CaseEditors.active(TableEditor.class).orElseThrow().grid());
        List<List<String>> rows = awaitRows(grid, all -> all.size() == 2);
        assertEquals("invalid input", rows.getLast().get(4));
        Path csv = folder.resolve("results.csv");
        run(() -> grid.exportTo(csv));
        assertTrue(Files.readAllLines(csv).get(1).startsWith("'=A,6.5,600,"), Files.readString(csv));

        Widgets.select(grid.control(), 0, SWT.DefaultSelection);
        CaseDriver opened = CaseDriver.inFront();
        assertEquals("6.5 mm", opened.stored("diameter"));
        assertTrue(opened.result().contains(rows.getFirst().get(5)), opened.result());
        run(() -> CaseEditors.page().closeAllEditors(false));
    }

    @Test
    void theUsersMeasurementsAreRankedDrawnAndCalibratedOn(@TempDir Path folder) throws IOException {
        CaseDriver rod = CaseDriver.add(ROD, "Rod");
        awaitText(Driver.shell(), "the measured data");
        MethodEntry usual = get(() -> rod.editor().live().task().orElseThrow().defaultMethod());
        ValidationView view = get(ValidationView::open);
        Shell shell = Driver.shell();
        assertTrue(awaitRows(view.ranking(), all -> true).stream()
                .anyMatch(row -> row.getFirst().startsWith("(fitted)")));
        assertTrue(get(() -> {
            Table table = view.ranking().control();
            GC gc = new GC(table);
            int longest = gc.stringExtent("(not for design) Frederking-Hopenfeld").x;
            gc.dispose();
            return table.getColumn(0).getWidth() > longest;
        }));

        Path file = Files.writeString(folder.resolve("rig.csv"), aQuarterAbove(usual));
        begin(() -> TableImport.fromFile(file, ColumnMapping.Purpose.MEASUREMENTS, Optional.of(ROD))
                .ifPresent(view::load));
        accept(awaitDialog("Load Measurements"), "Validate");
        awaitText(shell, "No method can be scored on 1 row");
        List<String> scored = List.of(usual.definition().label(), "6", "−20", "20", "20", "100");
        assertTrue(awaitRows(view.ranking(), all -> true).stream()
                .anyMatch(row -> row.subList(0, 6).equals(scored)));

        begin(view::calibrate);
        accept(awaitDialog("Calibrate"), "Keep in the Project");
        assertEquals(
                1.25,
                get(() -> rod.project().model().getCalibrations().getFirst().getMultiplier()),
                1e-9);
        awaitRows(view.ranking(), all -> all.getFirst().getLast().equals("calibrated"));

        choose(shell, "Table of the rows");
        Table points = get(() -> all(shell, Table.class).stream()
                .filter(each -> each.isVisible()
                        && each.getColumnCount() > 1
                        && each.getColumn(1).getText().startsWith("Measured"))
                .findFirst()
                .orElseThrow());
        Widgets.select(points, 2, SWT.DefaultSelection);
        await("the row is a case", () -> rod.project().model().getCases().size() == 2);
        CaseDriver opened = CaseDriver.inFront();
        assertEquals("20 K", opened.stored("subcooling"));
        assertEquals(
                "calibrated",
                opened.cells(usual.definition().label() + ", calibrated").getLast());
        ChartView chart = opened.chart();
        assertEquals(
                List.of(6),
                get(() -> chart.figure().orElseThrow().plot().series().stream()
                        .filter(series -> series.label().toString().equals("Measured, rig"))
                        .map(Series::points)
                        .map(List::size)
                        .toList()));
    }

    /** Six rows that the method misses by a known share, and one that cannot be read. */
    private static String aQuarterAbove(MethodEntry method) {
        Field flux = method.task().definition().outputs().field("heatFlux");
        StringBuilder text = new StringBuilder("subcooling [K],heatFlux [W/m2]\n");
        for (int subcooling = 0; subcooling < 60; subcooling += 10) {
            Inputs inputs =
                    method.task().reader().number("subcooling", subcooling).done();
            text.append(subcooling + ","
                    + 1.25 * method.calculate(inputs, Detail.NUMBERS).number(flux) + "\n");
        }
        return text + "hot,1000\n";
    }

    @Test
    void aTableOfAnotherTaskIsNotReadAsTheCaseInFront() {
        CaseDriver.add("fluid.saturation", "Tank");
        run(() -> Clip.copy("fluid\tdiameter [mm]\twallSuperheat [K]\temissivity\nWater\t6\t600\t0.8\n"));
        begin(() -> command("pasteTable"));
        Shell dialog = awaitDialog("Table of Cases");
        String task = get(() -> ((Combo) Widgets.after(dialog, "Task")).getText());
        Driver.press(dialog, "Cancel");
        assertTrue(task.startsWith("Film boiling"), task);
    }
}
