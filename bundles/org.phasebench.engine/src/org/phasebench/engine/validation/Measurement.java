package org.phasebench.engine.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.Inputs;

/**
 * One row of a table of measurements.
 *
 * @param row its number in the file
 * @param remark the cells of the carried columns, such as the name of the run
 * @param inputs what a case must be given to repeat it
 * @param measured an object of the task's outputs, with those set that were measured; not to be changed
 * @param unreadable the measured cells that could not be read
 */
public record Measurement(int row, String remark, Inputs inputs, EObject measured, List<InvalidInput> unreadable) {
    /** The measured output of this name, or else the input; NaN if there is neither. */
    public double number(String name) {
        Optional<Field> output = measuredOutput(name);
        if (output.isPresent()) {
            return output.get().number(measured);
        }
        return inputs.task()
                .definition()
                .inputs()
                .find(name)
                .map(input -> input.number(inputs.values()))
                .orElse(Double.NaN);
    }

    Optional<Field> measuredOutput(String name) {
        return inputs.task().definition().outputs().find(name).filter(output -> output.isSet(measured));
    }
}
