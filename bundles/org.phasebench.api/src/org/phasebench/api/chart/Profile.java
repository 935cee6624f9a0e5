package org.phasebench.api.chart;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Method;
import org.phasebench.api.Variable;

/** Builds charts of what methods {@linkplain org.phasebench.api.Context#trace trace} along a length or a time. */
public final class Profile {
    private Profile() {}

    /** One variable, with a curve for each method that traces it. */
    public static <I extends EObject, O extends EObject> Chart<I, O> ofEachMethod(
            String title, Axis position, Variable variable) {
        return new Chart<>(title, plotter -> {
            List<Series> curves = new ArrayList<>();
            for (Method<I, O> method : plotter.methods()) {
                List<Point> points = plotter.trace(method, plotter.inputs()).profile(variable);
                if (!points.isEmpty()) {
                    curves.add(Series.curve(method, points));
                }
            }
            return new Plot(position, Axis.of(variable), curves);
        });
    }

    /** Several variables of one kind, for the chosen method. */
    public static <I extends EObject, O extends EObject> Chart<I, O> ofChosenMethod(
            String title, Axis position, Axis value, Variable... variables) {
        return new Chart<>(title, plotter -> {
            Sample<O> sample = plotter.trace(plotter.chosen(), plotter.inputs());
            List<Series> curves = new ArrayList<>();
            for (Variable variable : variables) {
                curves.add(Series.of(variable.label(), Series.Style.LINE, sample.profile(variable)));
            }
            return new Plot(position, value, curves);
        });
    }
}
