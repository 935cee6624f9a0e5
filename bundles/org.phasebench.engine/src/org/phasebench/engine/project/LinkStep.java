package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;

/**
 * Works out one link.
 *
 * @param needs what each of the expression's mentions stands for
 * @param start the first guess as typed, if the link is marked to iterate
 */
record LinkStep(Slot slot, LinkExpression expression, List<Key> needs, Optional<String> start) implements Step {
    @Override
    public Cell calculate(List<Cell> given) {
        return slot.admit(unchecked(given));
    }

    /** Before the input's own limits are applied, which an iteration may cross on its way. */
    Value unchecked(List<Cell> given) {
        List<Amount> amounts = new ArrayList<>(given.size());
        List<Cause> causes = List.of();
        for (Cell cell : given) {
            switch ((Value) cell) {
                case Value.Missing missing -> {
                    return missing;
                }
                case Value.Word word -> {
                    return expression.isPlainMention() ? word : notANumber(amounts.size(), word.word());
                }
                case Value.Quantity quantity -> {
                    amounts.add(quantity.amount());
                    causes = Cause.merge(causes, quantity.causes());
                }
            }
        }
        try {
            return new Value.Quantity(expression.evaluate(amounts, slot.kind(), slot.atmosphere()), causes);
        } catch (InvalidInput e) {
            return slot.fault(Cause.Type.INVALID, e.reason());
        }
    }

    private Value notANumber(int mention, String word) {
        return slot.invalid(
                "{} is {}, and cannot be calculated with.",
                expression.mentions().get(mention).text(),
                word.equals(Field.NONE) ? "blank" : "the word '" + word + "'");
    }
}
