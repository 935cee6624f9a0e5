package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.io.drawing.Frame;
import org.phasebench.ui.chart.ChartExport;
import org.phasebench.ui.chart.ChartView;
import org.phasebench.ui.files.ProjectFiles;

@ExtendWith(Driver.class)
class ChartViewTest {
    private ChartView view;

    @BeforeEach
    void openTheExample() {
        run(() -> ProjectFiles.openCopy(Driver.checkout().resolve("examples/heater-rod.phasebench"), "Example"));
        view = CaseDriver.inFront().chart();
    }

    private void mouse(int type, double x, double y) {
        Control area = Driver.all(view, Chart.class).getFirst().getPlotArea().getControl();
        Event event = new Event();
        event.button = 1;
        event.x = (int) Math.round(view.frame().left(x));
        event.y = (int) Math.round(view.frame().top(y));
        area.notifyListeners(type, event);
    }

    @Test
    void aMeasuredPointIsReadOutAndClicked() {
        List<String> readOuts = new ArrayList<>();
        List<Series.Style> clicked = new ArrayList<>();
        run(() -> {
            view.onReadOut(readOuts::add);
            view.onClick((series, index) -> clicked.add(series.style()));
            Point point = view.figure().orElseThrow().traces().stream()
                    .filter(trace -> trace.label().contains("siviour-1970-water"))
                    .findFirst()
                    .orElseThrow()
                    .points()
                    .getLast();
            List.of(SWT.MouseMove, SWT.MouseDown, SWT.MouseUp).forEach(type -> mouse(type, point.x(), point.y()));
        });
        assertTrue(readOuts.getFirst().matches("Measured.*: [\\d.]+ kW/m² at [\\d.]+ K"), readOuts.getFirst());
        assertEquals(List.of(Series.Style.MEASURED), clicked);
    }

    @Test
    void aDraggedBoxZoomsAndADoubleClickResets() {
        Frame whole = get(view::frame);
        run(() -> {
            mouse(SWT.MouseDown, 20, 350);
            mouse(SWT.MouseMove, 60, 200);
            mouse(SWT.MouseUp, 60, 200);
        });
        Frame part = get(view::frame);
        assertEquals(20, part.x().min(), 1);
        assertEquals(350, part.y().max(), 5);
        run(() -> mouse(SWT.MouseDoubleClick, 40, 250));
        assertEquals(whole.x(), get(view::frame).x());
    }

    @Test
    void exportsThreeFormats(@TempDir Path folder) throws IOException {
        get(() -> {
            ChartExport.PNG.write(view, folder.resolve("chart.png"));
            ChartExport.SVG.write(view, folder.resolve("chart.svg"));
            ChartExport.CSV.write(view, folder.resolve("chart.csv"));
            return true;
        });
        int width = get(() -> new ImageLoader().load(folder.resolve("chart.png").toString())[0].width);
        assertEquals(1520, width);
        assertTrue(Files.readString(folder.resolve("chart.svg")).contains("Nishikawa-Ito"));
        String csv = Files.readString(folder.resolve("chart.csv"));
        assertTrue(csv.contains("Series,Subcooling [K],Heat flux [kW/m²],In range"));
        assertTrue(csv.lines().anyMatch(line -> line.matches("Bromley,40,1[67]\\d\\.\\d+,no")));
    }
}
