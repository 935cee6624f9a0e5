package org.phasebench.engine.project;

import java.util.List;
import org.phasebench.engine.Detail;
import org.phasebench.engine.MethodEntry;

/** A pure function of the results of other steps. Equal steps give equal results, which is what lets them be reused. */
sealed interface Step
        permits Step.Fixed, Step.Typed, Step.Run, LinkStep, InputsStep, OutputStep, GoalStep, GoalStep.Solved {
    default List<Key> needs() {
        return List.of();
    }

    /** @param given the result of each of {@link #needs} */
    Cell calculate(List<Cell> given);

    record Fixed(Value value) implements Step {
        @Override
        public Cell calculate(List<Cell> given) {
            return value;
        }
    }

    record Typed(Slot slot, String text) implements Step {
        @Override
        public Cell calculate(List<Cell> given) {
            return slot.read(text);
        }
    }

    /** Runs one method of a case. */
    record Run(MethodEntry method, Detail detail, List<Key> needs) implements Step {
        @Override
        public Cell calculate(List<Cell> given) {
            return ((CaseInputs) given.get(0)).answer(method, detail);
        }
    }
}
