package org.phasebench.engine.study;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;

/** Reads one output of one case. It is the inner loop of a sweep, so it only sets numbers and calculates. */
final class CaseGauge implements Gauge {
    private final MethodEntry method;
    private final EObject inputs;
    private final Field[] varied;
    private final Field output;

    CaseGauge(MethodEntry method, Inputs base, List<Field> varied, Field output) {
        this.method = method;
        inputs = base.copyOfValues();
        this.varied = varied.toArray(new Field[0]);
        this.output = output;
    }

    @Override
    public Reading read(double... values) {
        return Reading.of(calculate(values, Detail.NUMBERS), output);
    }

    @Override
    public Optional<Outcome> outcome(double... values) {
        return Optional.of(calculate(values, Detail.MESSAGES));
    }

    private Outcome calculate(double[] values, Detail detail) {
        for (int i = 0; i < varied.length; i++) {
            varied[i].setNumber(inputs, values[i]);
        }
        return method.calculate(inputs, detail);
    }
}
