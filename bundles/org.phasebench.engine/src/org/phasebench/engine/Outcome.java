package org.phasebench.engine;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;

/**
 * The answer of one method.
 *
 * @param unsafeForDesign whether the method, or one that it is composed of, must not be designed with
 * @param outputs all unset unless the status has numbers; not to be changed
 * @param notices the gravest first
 * @param working empty unless {@link Detail#WORKING} was asked for
 * @param origins the plug-ins of the method, of its parts and of in-house fluids; empty at {@link Detail#NUMBERS}
 */
public record Outcome(
        MethodEntry method,
        Status status,
        boolean unsafeForDesign,
        EObject outputs,
        List<Notice> notices,
        Working working,
        List<Origin> origins) {
    /** An outcome with no numbers. */
    public static Outcome failed(MethodEntry method, Status status, List<Notice> reasons) {
        return new Outcome(
                method, status, false, method.task().definition().outputs().empty(), reasons, Working.NONE, List.of());
    }

    /** NaN if the method did not give it. */
    public double number(Field output) {
        return output.number(outputs);
    }

    /** The outputs that the method gave. */
    public List<Field> givenOutputs() {
        return method.task().definition().outputs().fields().stream()
                .filter(field -> field.isSet(outputs))
                .toList();
    }

    /** Whether it counts in a spread or a vote: in range, and not from a method that is unsafe for design. */
    public boolean isFitForDesign() {
        return status == Status.OK && !unsafeForDesign;
    }
}
