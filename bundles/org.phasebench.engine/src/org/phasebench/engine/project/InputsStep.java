package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.InputReader;

/**
 * Gathers the inputs of a case.
 *
 * @param needs the inputs that are not simply typed
 */
record InputsStep(TypedInputs typed, List<Key> needs) implements Step {
    @Override
    public Cell calculate(List<Cell> given) {
        InputReader reader = typed.reader();
        List<CaseInputs.Inherited> inherited = new ArrayList<>();
        for (int i = 0; i < needs.size(); i++) {
            String name = needs.get(i).name();
            Value value = given.get(i) instanceof Solution solution ? solution.value() : (Value) given.get(i);
            boolean ownFault = false;
            switch (value) {
                case Value.Quantity quantity -> reader.number(name, quantity.number());
                case Value.Word word -> reader.text(name, word.word());
                case Value.Missing(Cause cause) -> {
                    ownFault = cause.isAt(needs.get(i).ownerId(), name);
                    reader.fault(new InvalidInput(name, "{}", ownFault ? cause.reason() : cause.downstream("It")));
                }
            }
            for (Cause cause : value.causes()) {
                if (!ownFault || cause.type() != Cause.Type.INVALID) {
                    inherited.add(new CaseInputs.Inherited(
                            name,
                            cause,
                            ownFault,
                            cause.ownerId().equals(needs.get(i).ownerId())));
                }
            }
        }
        return new CaseInputs(reader.done(), inherited);
    }
}
