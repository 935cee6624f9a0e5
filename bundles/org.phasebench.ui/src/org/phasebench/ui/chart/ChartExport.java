package org.phasebench.ui.chart;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.phasebench.io.AtomicFile;
import org.phasebench.io.FileFaults;
import org.phasebench.io.drawing.Figure;
import org.phasebench.io.drawing.FigurePainter;
import org.phasebench.io.drawing.FigureTable;
import org.phasebench.io.drawing.Frame;
import org.phasebench.io.drawing.Svg;
import org.phasebench.io.table.TableWriter;
import org.phasebench.ui.widgets.Clip;
import org.phasebench.ui.widgets.Menus;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.ScreenSurface;

/** The files that a chart can be saved as. Pictures are as zoomed, and have one size whatever the window's. */
public enum ChartExport {
    PNG,
    SVG,
    CSV;

    private static final int ENLARGEMENT = 2;

    static Menu menu(ChartView view) {
        Menu menu = new Menu(view);
        MenuItem reset = Menus.item(menu, "&Reset Zoom\tHome", view::resetZoom);
        new MenuItem(menu, SWT.SEPARATOR);
        Menus.item(
                menu, "Copy &Numbers", () -> view.figure().map(FigureTable::new).ifPresent(Clip::copy));
        for (ChartExport format : values()) {
            Menus.item(menu, "Export as &" + format + "…", () -> format.ask(view));
        }
        menu.addListener(SWT.Show, event -> {
            for (MenuItem item : menu.getItems()) {
                item.setEnabled(item == reset ? view.isZoomed() : view.figure().isPresent());
            }
        });
        return menu;
    }

    private void ask(ChartView view) {
        Prompts.fileToSave("Export Chart", view.title(), "." + name().toLowerCase(Locale.ROOT))
                .ifPresent(file -> {
                    try {
                        write(view, file);
                    } catch (IOException e) {
                        Prompts.error("Export Chart", file + " could not be written: " + FileFaults.describe(e) + ".");
                    }
                });
    }

    public void write(ChartView view, Path file) throws IOException {
        Figure figure = view.figure().orElseThrow(() -> new IOException("the chart is not up to date"));
        Frame frame = view.frame();
        switch (this) {
            case CSV -> TableWriter.save(file, new FigureTable(figure));
            case SVG -> {
                String svg = Svg.of(view.title(), figure, frame.x(), frame.y());
                AtomicFile.write(file, out -> out.write(svg.getBytes(StandardCharsets.UTF_8)));
            }
            case PNG -> {
                ImageLoader loader = new ImageLoader();
                loader.data = new ImageData[] {picture(view, figure, frame)};
                AtomicFile.write(file, out -> loader.save(out, SWT.IMAGE_PNG));
            }
        }
    }

    private static ImageData picture(ChartView view, Figure figure, Frame frame) {
        Image image =
                new Image(view.getDisplay(), ENLARGEMENT * FigurePainter.WIDTH, ENLARGEMENT * FigurePainter.HEIGHT);
        GC gc = new GC(image);
        try {
            ScreenSurface surface = new ScreenSurface(gc);
            surface.transformed(0, 0, 0, ENLARGEMENT, () -> FigurePainter.paint(surface, figure, frame.x(), frame.y()));
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }
}
