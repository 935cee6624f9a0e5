package org.phasebench.io.drawing;

import java.io.IOException;
import java.util.List;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.engine.table.Cell;
import org.phasebench.io.table.TableWriter;

/** The numbers behind a figure, a point a row, in the units shown. A gap is an empty cell. */
public record FigureTable(Figure figure) implements TableWriter.Content {
    @Override
    public void writeTo(TableWriter table) throws IOException {
        Plot plot = figure.plot();
        table.header(List.of("Series", figure.title(plot.x()), figure.title(plot.y()), "In range"));
        for (Trace trace : figure.traces()) {
            for (Point point : figure.shown(trace.series())) {
                boolean judged = Trace.isDrawn(point) && trace.isJudged();
                table.row(List.of(
                        Cell.of(trace.label()),
                        cell(plot.x(), point.x()),
                        cell(plot.y(), point.y()),
                        judged ? Cell.of(point.inRange() ? "yes" : "no") : Cell.EMPTY));
            }
        }
    }

    private Cell cell(Axis axis, double value) {
        return axis.categories().isEmpty() ? Cell.of(value) : Cell.of(figure.describe(axis, value));
    }
}
