package org.phasebench.engine.project;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Message;
import org.phasebench.engine.FieldValues;
import org.phasebench.engine.Outcome;

/**
 * Picks one output from an answer.
 *
 * @param needs the answer; then, if there is one, the input of the same name, which stands in for an absent output
 */
record OutputStep(String caseId, String caseName, Field output, List<Key> needs) implements Step {
    @Override
    public Cell calculate(List<Cell> given) {
        return pick(caseId, caseName, output, (Answer) given.get(0), given.size() > 1 ? (Value) given.get(1) : null);
    }

    /** @param input of the same name, or null */
    static Value pick(String caseId, String caseName, Field output, Answer answer, Value input) {
        List<Cause> causes = answer.causes(caseId, caseName);
        Outcome outcome = answer.own();
        if (!outcome.status().hasNumbers()) {
            return new Value.Missing(causes.get(0));
        } else if (output.isSet(outcome.outputs())) {
            return valueOf(output, outcome.outputs(), causes);
        } else if (input != null && !(input instanceof Value.Word word && FieldValues.isBlank(word.word()))) {
            return input;
        }
        Message reason =
                Message.of("The method {} gives no {} here.", outcome.method().id(), output.name());
        return new Value.Missing(new Cause(Cause.Type.NO_RESULT, caseId, caseName, "", reason));
    }

    static Value valueOf(Field field, EObject values, List<Cause> causes) {
        return field.isNumeric() && field.isSet(values)
                ? new Value.Quantity(field.kind().of(field.number(values)), causes)
                : new Value.Word(field.word(values), causes);
    }
}
