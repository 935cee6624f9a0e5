package org.phasebench.api.chart;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;

/** A plot that belongs to a task and is drawn anew for each case. Most come from {@link Sweep} or {@link Profile}. */
public record Chart<I extends EObject, O extends EObject>(String title, Function<Plotter<I, O>, Plot> drawing) {

    /** This chart with more on it, such as marks and guides. */
    public Chart<I, O> plus(Function<Plotter<I, O>, List<Series>> more) {
        return new Chart<>(title, plotter -> drawing.apply(plotter).plus(more.apply(plotter)));
    }
}
