package org.phasebench.io.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasebench.api.Message;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.TaskEntry;
import org.phasebench.units.Numbers;
import org.phasebench.units.UnitSet;

/** A plot made ready to be shown: in the user's units, with its colours and the spans of its axes. */
public final class Figure {
    private final Plot plot;
    private final UnitSet units;
    private final List<Trace> traces = new ArrayList<>();
    private final Scale x;
    private final Scale y;

    /**
     * @param methods the ids of all the task's methods, whose order gives each the same colour on every chart
     * @param chosen the id of the method to emphasise, or empty
     */
    public Figure(Plot plot, UnitSet units, List<String> methods, String chosen) {
        this.plot = plot;
        this.units = units;
        List<String> coloured = new ArrayList<>(methods);
        plot.series().stream()
                .map(Series::method)
                .filter(method -> !method.isEmpty() && !coloured.contains(method))
                .forEach(coloured::add);
        boolean anyMethod =
                plot.series().stream().anyMatch(each -> !each.method().isEmpty());
        int others = anyMethod ? coloured.size() : 0;
        int tables = 0;
        Map<Double, Double> stacks = new HashMap<>();
        for (Series series : plot.series()) {
            boolean ofMethod = !series.method().isEmpty();
            int index = coloured.indexOf(series.method());
            if (!ofMethod) {
                index = switch (series.style()) {
                    case LINE, AREA, BARS, REGION, BAND -> others++;
                    case MEASURED -> tables++;
                    default -> 0;
                };
            }
            traces.add(trace(series, index, ofMethod && series.method().equals(chosen), stacks));
        }
        x = Extent.of(plot.x(), traces, Point::x, barsLie());
        y = Extent.of(plot.y(), traces, Point::y, !barsLie());
    }

    /** For a chart of a task's methods. Those that are in-house or not for design are marked by one word, which survives a label being cut short. */
    public static Figure of(Plot plot, UnitSet units, TaskEntry task, String chosen) {
        List<Series> series = new ArrayList<>(plot.series());
        series.replaceAll(each -> task.findMethod(each.method())
                .map(method -> new Series(marked(each.label(), method), each.style(), each.points(), each.method()))
                .orElse(each));
        return new Figure(
                new Plot(plot.x(), plot.y(), series),
                units,
                task.methods().stream().map(MethodEntry::id).toList(),
                chosen);
    }

    private static Message marked(Message label, MethodEntry method) {
        if (method.definition().unsafeForDesign().isPresent()) {
            return Message.of("{} (unsafe)", label);
        }
        return method.origin().inHouse() ? Message.of("{} (in-house)", label) : label;
    }

    private Trace trace(Series series, int index, boolean chosen, Map<Double, Double> stacks) {
        List<Point> points = shown(series);
        List<Double> feet = new ArrayList<>();
        if (series.style() == Series.Style.BARS) {
            points.replaceAll(point -> stack(point, stacks, feet));
        } else if (series.style() == Series.Style.AREA) {
            feet.addAll(areaBelow(points.size()));
        }
        boolean plain = series.method().isEmpty();
        int colour = switch (series.style()) {
            case LINE, AREA, BARS, REGION -> Palette.colour(index);
            case MEASURED -> plain ? Palette.INK : Palette.colour(index);
            case CASE, MARK, TEXT -> Palette.INK;
            case BAND, GUIDE, VERTICAL, HORIZONTAL -> Palette.FAINT_INK;
        };
        Marker marker =
                series.style() == Series.Style.MEASURED && plain ? Marker.number(index) : Palette.lineMarker(index);
        String label = series.label().format(units::format);
        return new Trace(series, label, colour, marker, chosen, List.copyOf(points), List.copyOf(feet));
    }

    /** The series' own values, unstacked, in the units shown. */
    List<Point> shown(Series series) {
        var alongX = units.unit(plot.x().kind());
        var alongY = units.unit(plot.y().kind());
        List<Point> points = new ArrayList<>(series.points());
        points.replaceAll(each -> new Point(alongX.fromSi(each.x()), alongY.fromSi(each.y()), each.inRange()));
        return points;
    }

    private List<Double> areaBelow(int count) {
        return traces.reversed().stream()
                .filter(each ->
                        each.style() == Series.Style.AREA && each.points().size() == count)
                .findFirst()
                .map(below -> below.points().stream().map(Point::y).toList())
                .orElse(Collections.nCopies(count, 0.0));
    }

    /** Negative parts have a stack of their own. */
    private Point stack(Point point, Map<Double, Double> stacks, List<Double> feet) {
        double part = barsLie() ? point.x() : point.y();
        double place = barsLie() ? point.y() : point.x();
        double key = part < 0 ? -1 - place : place;
        double foot = stacks.getOrDefault(key, 0.0);
        feet.add(foot);
        if (Double.isFinite(part)) {
            stacks.put(key, foot + part);
        }
        return barsLie()
                ? new Point(foot + part, place, point.inRange())
                : new Point(place, foot + part, point.inRange());
    }

    /** Whether the categories run up the side. */
    boolean barsLie() {
        return !plot.y().categories().isEmpty();
    }

    public Plot plot() {
        return plot;
    }

    public List<Trace> traces() {
        return Collections.unmodifiableList(traces);
    }

    public Scale x() {
        return x;
    }

    public Scale y() {
        return y;
    }

    /** Such as "Heat flux [kW/m²]". */
    public String title(Axis axis) {
        String symbol = units.unit(axis.kind()).symbol();
        return symbol.isEmpty() ? axis.label() : axis.label() + " [" + symbol + "]";
    }

    /** A value in the unit shown, with that unit; or the name of its category. */
    public String describe(Axis axis, double value) {
        if (!axis.categories().isEmpty()) {
            return axis.categories()
                    .get(Math.clamp(Math.round(value), 0, axis.categories().size() - 1));
        }
        return (Numbers.format(value) + " " + units.unit(axis.kind()).symbol()).strip();
    }

    /** Such as "Bromley: 152 kW/m² at 40 K, out of range". */
    public String describe(Trace trace, int index) {
        Point point = shown(trace.series()).get(index);
        return trace.label() + ": " + describe(plot.y(), point.y()) + " at " + describe(plot.x(), point.x())
                + (point.inRange() ? "" : ", out of range");
    }
}
