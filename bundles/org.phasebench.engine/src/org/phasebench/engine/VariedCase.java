package org.phasebench.engine;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;

/** A case that one thread calculates again and again. The inputs that stay as they are, it checks only once. */
public final class VariedCase {
    private final MethodEntry method;
    private final EObject inputs;
    private final Field[] varied;
    private final Field[] unchecked;

    public VariedCase(MethodEntry method, Inputs base, List<Field> varied) {
        this.method = method;
        this.varied = varied.toArray(new Field[0]);
        inputs = base.copyOfValues();
        List<Field> doubtful = new ArrayList<>();
        for (Field field : method.task().inputFields()) {
            if (varied.contains(field) || isImpossible(field)) {
                doubtful.add(field);
            }
        }
        unchecked = doubtful.toArray(new Field[0]);
    }

    private boolean isImpossible(Field field) {
        return field.isNumeric() && field.isSet(inputs) && !field.bounds().contains(field.number(inputs));
    }

    /** @param values in SI, one for each input that varies */
    public Outcome calculate(double[] values, Detail detail) {
        for (int i = 0; i < varied.length; i++) {
            varied[i].setNumber(inputs, values[i]);
        }
        return method.calculate(inputs, unchecked, detail);
    }
}
