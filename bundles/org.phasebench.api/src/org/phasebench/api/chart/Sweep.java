package org.phasebench.api.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Interval;
import org.phasebench.api.Message;
import org.phasebench.api.Method;
import org.phasebench.api.Task;

/** Builds the usual chart: an output while one input varies and the rest stay as in the case. */
public final class Sweep {
    private static final int USUAL_POINTS = 60;
    /** A quicker curve gains nothing from more threads, which would only hold up the window. */
    private static final long NANOS_ON_ONE_THREAD = 2_000_000;

    private final String output;
    private final String input;
    private String abscissa;
    private boolean logX;
    private boolean logY;
    private int points = USUAL_POINTS;
    private List<String> parts = List.of();

    private Sweep(String output, String input) {
        this.output = output;
        this.input = input;
    }

    public static Sweep of(String output, String input) {
        return new Sweep(output, input);
    }

    public Sweep logX() {
        logX = true;
        return this;
    }

    public Sweep logY() {
        logY = true;
        return this;
    }

    public Sweep logLog() {
        return logX().logY();
    }

    /** Fewer for a slow task. */
    public Sweep points(int count) {
        points = count;
        return this;
    }

    /** Puts another output on the x axis in place of the input that varies. */
    public Sweep plottedAgainst(String otherOutput) {
        abscissa = otherOutput;
        return this;
    }

    /** Stacks these outputs, which add up to the main one, for the chosen method alone. */
    public Sweep stacking(String... outputs) {
        parts = List.of(outputs);
        return this;
    }

    /** A curve for each method. The span is widened to take in the case. */
    public <I extends EObject, O extends EObject> Chart<I, O> over(String title, double from, double to) {
        return over(title, (I in) -> Interval.between(from, to));
    }

    /** A curve for each method, over a span that depends on the case. */
    public <I extends EObject, O extends EObject> Chart<I, O> over(String title, Function<I, Interval> span) {
        return new Chart<>(title, plotter -> {
            double[] values = values(plotter, span.apply(plotter.inputs()));
            return plot(plotter, parts.isEmpty() ? curves(plotter, values) : stack(plotter, values));
        });
    }

    /** The chosen method alone, with a curve for each of several values of a second input. */
    public <I extends EObject, O extends EObject> Chart<I, O> family(
            String title, Function<I, Interval> span, String second, Function<I, List<Double>> secondValues) {
        return new Chart<>(title, plotter -> {
            double[] values = values(plotter, span.apply(plotter.inputs()));
            Field field = plotter.task().inputs().field(second);
            List<Series> curves = new ArrayList<>();
            for (double value : secondValues.apply(plotter.inputs())) {
                Supplier<I> inputs = () -> with(plotter.inputs(), field, value);
                List<Point> curve = points(samples(plotter, plotter.chosen(), inputs, values), values);
                curves.add(Series.line(
                        Message.of("{} {}", field.label(), field.kind().of(value)), curve));
            }
            return plot(plotter, curves);
        });
    }

    /** Both ends and the values between them, in equal steps or equal ratios. */
    public static double[] steps(double from, double to, int count, boolean logarithmic) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            double share = count == 1 ? 0 : (double) i / (count - 1);
            values[i] = logarithmic ? from * Math.pow(to / from, share) : from + (to - from) * share;
        }
        values[count - 1] = count == 1 ? from : to;
        return values;
    }

    private <I extends EObject, O extends EObject> double[] values(Plotter<I, O> plotter, Interval span) {
        Field field = plotter.task().inputs().field(input);
        double here = field.number(plotter.inputs());
        boolean shown = Double.isFinite(here) && (here > 0 || !logX);
        double from = shown ? Math.min(span.min(), here) : span.min();
        double to = shown ? Math.max(span.max(), here) : span.max();
        DoubleStream values = DoubleStream.of(steps(from, to, points, logX && from > 0));
        if (shown) {
            // The curve must pass through the case's own mark, even beside a jump.
            values = DoubleStream.concat(values, DoubleStream.of(here));
        }
        if (field.type() == Field.Type.WHOLE_NUMBER) {
            values = values.map(Math::rint);
        }
        return values.sorted().distinct().toArray();
    }

    private <I extends EObject, O extends EObject> List<Series> curves(Plotter<I, O> plotter, double[] values) {
        List<Series> curves = new ArrayList<>();
        for (Method<I, O> method : plotter.methods()) {
            curves.add(Series.curve(method, points(samples(plotter, method, plotter::inputs, values), values)));
        }
        return curves;
    }

    private <I extends EObject, O extends EObject> List<Series> stack(Plotter<I, O> plotter, double[] values) {
        List<Sample<O>> samples = samples(plotter, plotter.chosen(), plotter::inputs, values);
        double[] totals = new double[values.length];
        List<Series> areas = new ArrayList<>();
        for (String part : parts) {
            List<Point> edge = new ArrayList<>();
            for (int i = 0; i < values.length; i++) {
                Sample<O> sample = samples.get(i);
                totals[i] += sample.number(part);
                edge.add(new Point(x(sample, values[i]), totals[i], sample.inRange()));
            }
            areas.add(Series.of(plotter.task().outputs().field(part).label(), Series.Style.AREA, edge));
        }
        return areas;
    }

    private <I extends EObject, O extends EObject> List<Sample<O>> samples(
            Plotter<I, O> plotter, Method<I, O> method, Supplier<I> inputs, double[] values) {
        Field field = plotter.task().inputs().field(input);
        DoubleFunction<Sample<O>> sample = value -> plotter.calculate(method, with(inputs.get(), field, value));
        List<Sample<O>> samples = new ArrayList<>(values.length);
        long start = System.nanoTime();
        while (samples.size() < values.length && System.nanoTime() - start < NANOS_ON_ONE_THREAD) {
            samples.add(sample.apply(values[samples.size()]));
        }
        if (samples.size() < values.length) {
            samples.addAll(Arrays.stream(values, samples.size(), values.length)
                    .parallel()
                    .mapToObj(sample)
                    .toList());
        }
        return samples;
    }

    private static <I extends EObject> I with(I inputs, Field field, double value) {
        field.setNumber(inputs, value);
        return inputs;
    }

    private <O> List<Point> points(List<Sample<O>> samples, double[] values) {
        List<Point> curve = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Sample<O> sample = samples.get(i);
            curve.add(new Point(x(sample, values[i]), sample.number(output), sample.inRange()));
        }
        return curve;
    }

    private double x(Sample<?> sample, double value) {
        return abscissa == null ? value : sample.number(abscissa);
    }

    private <I extends EObject, O extends EObject> Plot plot(Plotter<I, O> plotter, List<Series> series) {
        Task<I, O> task = plotter.task();
        Field varied = task.inputs().field(input);
        Sample<O> here = plotter.calculate(plotter.chosen(), plotter.inputs());
        // An input that is the blank half of an either-or pair is reported as the output of its name.
        double value = varied.isSet(plotter.inputs()) ? varied.number(plotter.inputs()) : here.number(input);
        Axis x = Axis.of(abscissa == null ? varied : task.outputs().field(abscissa));
        Axis y = Axis.of(task.outputs().field(output));
        return new Plot(x.logarithmic(logX), y.logarithmic(logY), series)
                .plus(List.of(Series.thisCase(x(here, value), here.number(output))));
    }
}
