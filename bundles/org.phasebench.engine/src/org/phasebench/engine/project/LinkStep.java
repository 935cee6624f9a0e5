package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;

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
                return faultOfDimensions(given).orElse(missing);
            }
            values.add((Value) cell);
        }
        try {
            return expression.evaluate(values, sources, slot);
        } catch (InvalidInput e) {
            return slot.fault(Cause.Type.INVALID, e.reason());
        }
    }

    /** A field has its kind even while it has no value, so this fault need not wait for its sources to be mended. */
    private Optional<Value> faultOfDimensions(List<Cell> given) {
        List<Kind> kinds = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i) instanceof Value.Quantity quantity) {
                kinds.add(quantity.amount().kind());
            } else {
                sources.get(i).flatMap(Kinds::of).ifPresent(kinds::add);
            }
        }
        try {
            if (kinds.size() == given.size()) {
                expression.requireFit(kinds, slot);
            }
            return Optional.empty();
        } catch (InvalidInput e) {
            return Optional.of(slot.fault(Cause.Type.INVALID, e.reason()));
        }
    }
}
