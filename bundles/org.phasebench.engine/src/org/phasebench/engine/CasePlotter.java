package org.phasebench.engine;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Method;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Sample;

/** Draws a task's charts for one case. */
public final class CasePlotter implements Plotter<EObject, EObject> {
    private final Inputs inputs;
    private final MethodEntry chosen;
    private final List<MethodEntry> shown;
    private final Progress progress;

    /** @param inputs without faults */
    public CasePlotter(Inputs inputs, MethodEntry chosen, List<MethodEntry> shown, Progress progress) {
        this.inputs = inputs;
        this.chosen = chosen;
        this.shown = List.copyOf(shown);
        this.progress = progress;
    }

    /** A chart is a plug-in's code, so the caller shows whatever it throws in place of the plot. */
    public Plot draw(Chart<EObject, EObject> chart) {
        return chart.drawing().apply(this);
    }

    @Override
    public Task<EObject, EObject> task() {
        return inputs.task().definition();
    }

    @Override
    public EObject inputs() {
        return inputs.copyOfValues();
    }

    @Override
    public List<Method<EObject, EObject>> methods() {
        return shown.stream().map(MethodEntry::definition).toList();
    }

    @Override
    public Method<EObject, EObject> chosen() {
        return chosen.definition();
    }

    @Override
    public Sample<EObject> calculate(Method<EObject, EObject> method, EObject values) {
        return sample(method, values, Detail.NUMBERS);
    }

    @Override
    public Sample<EObject> trace(Method<EObject, EObject> method, EObject values) {
        return sample(method, values, Detail.WORKING);
    }

    private Sample<EObject> sample(Method<EObject, EObject> method, EObject values, Detail detail) {
        progress.checkCancelled();
        return new OutcomeSample(inputs.task().method(method.id()).calculate(values, detail));
    }

    private record OutcomeSample(Outcome outcome) implements Sample<EObject> {
        @Override
        public Optional<EObject> outputs() {
            return outcome.status().hasNumbers() ? Optional.of(outcome.outputs()) : Optional.empty();
        }

        @Override
        public boolean inRange() {
            return outcome.status() == Status.OK;
        }

        @Override
        public double number(String output) {
            return outcome.method()
                    .task()
                    .definition()
                    .outputs()
                    .find(output)
                    .map(outcome::number)
                    .orElse(Double.NaN);
        }

        @Override
        public double noted(Variable variable) {
            return outcome.working().valueOf(variable);
        }

        @Override
        public List<Point> profile(Variable variable) {
            return outcome.working().profiles().getOrDefault(variable, List.of()).stream()
                    .map(point -> new Point(point.x(), point.y(), inRange()))
                    .toList();
        }
    }
}
