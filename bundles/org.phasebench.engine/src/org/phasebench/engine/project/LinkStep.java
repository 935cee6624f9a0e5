package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;

/**
 * Works out one link.
 *
 * @param needs what each of the expression's mentions stands for
 * @param sources the field of each, unless it is a parameter
 * @param start the first guess as typed, if the link is marked to iterate
 */
record LinkStep(
        Slot slot, LinkExpression expression, List<Key> needs, List<Optional<Field>> sources, Optional<String> start)
        implements Step {
    @Override
    public Cell calculate(List<Cell> given) {
        return slot.admit(unchecked(given));
    }

    /** Before the input's own limits are applied, which an iteration may cross on its way. */
    Value unchecked(List<Cell> given) {
        List<Value> values = new ArrayList<>(given.size());
        for (Cell cell : given) {
            if (cell instanceof Value.Missing missing) {
                return missing;
            }
            values.add((Value) cell);
        }
        try {
            return expression.evaluate(values, sources, slot);
        } catch (InvalidInput e) {
            return slot.fault(Cause.Type.INVALID, e.reason());
        }
    }
}
