package org.phasebench.engine.study;

import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.VariedCase;

/** Reads one output of one case. It is the inner loop of a sweep, so it only sets numbers and calculates. */
final class CaseGauge implements Gauge {
    private final VariedCase varied;
    private final Field output;

    CaseGauge(MethodEntry method, Inputs base, List<Field> varied, Field output) {
        this.varied = new VariedCase(method, base, varied);
        this.output = output;
    }

    @Override
    public Reading read(double... values) {
        return Reading.of(varied.calculate(values, Detail.NUMBERS), output);
    }

    @Override
    public Optional<Outcome> outcome(double... values) {
        return Optional.of(varied.calculate(values, Detail.MESSAGES));
    }
}
