package org.phasebench.engine.project;

import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.TaskEntry;

/**
 * What stands at an address, for a study to vary or to watch.
 *
 * @param name as a link would have it
 * @param field empty for a parameter
 * @param chosen the method of its case; empty for a parameter
 * @param derived whether it is linked or solved for, rather than typed
 */
public record Place(
        String name, String label, Optional<Field> field, Optional<MethodEntry> chosen, Value value, boolean derived) {

    /** @throws InvalidInput unless it is an input or a parameter of the project */
    public static Place ofInput(ProjectSnapshot snapshot, Address address) {
        return of(snapshot, present(snapshot, address).settable(address));
    }

    /** @throws InvalidInput unless it is an output, an input or a parameter of the project */
    public static Place ofOutput(ProjectSnapshot snapshot, Address address) {
        return of(snapshot, present(snapshot, address).readable(address));
    }

    private static Names present(ProjectSnapshot snapshot, Address address) {
        Names names = snapshot.names();
        if (!names.isParameter(address)
                && Names.attempt(() -> names.caseWithId(address.ownerId())).isEmpty()) {
            throw address.field().isEmpty()
                    ? new InvalidInput("", "A parameter that it needs is no longer in the project.")
                    : new InvalidInput(address.field(), "its case is no longer in the project.");
        }
        return names;
    }

    private static Place of(ProjectSnapshot snapshot, Key key) {
        Names names = snapshot.names();
        if (key.role() == Key.Role.PARAMETER) {
            ParameterText parameter = names.parameterWithId(key.ownerId());
            return new Place(
                    parameter.name(),
                    parameter.name(),
                    Optional.empty(),
                    Optional.empty(),
                    Plan.valueOf(snapshot, key),
                    parameter.setting().link().isPresent());
        }
        CaseText owner = names.caseWithId(key.ownerId());
        TaskEntry task = names.taskOf(owner);
        Field field = names.fieldOf(key).orElseThrow();
        boolean derived = owner.input(field.name()).flatMap(SettingText::link).isPresent()
                || owner.goal().filter(goal -> goal.solves(field.name())).isPresent();
        return new Place(
                Mention.text(owner.name(), "", field.name()),
                owner.name() + ": " + field.label(),
                Optional.of(field),
                Optional.of(task.method(owner.method())),
                Plan.valueOf(snapshot, key),
                derived);
    }

    /** Empty for a word, and for a parameter that has no value. */
    public Optional<Kind> kind() {
        if (field.isPresent()) {
            return Kinds.of(field.get());
        }
        return value instanceof Value.Quantity quantity
                ? Optional.of(quantity.amount().kind())
                : Optional.empty();
    }

    public String labelInItsCase() {
        return field.map(Field::label).orElse(label);
    }

    /** Of the input at which a fault begins; its name if it is no input. */
    public static String labelOfInput(ProjectSnapshot snapshot, Cause cause) {
        Names names = snapshot.names();
        return Names.attempt(() -> names.settable(Address.of(cause.ownerId(), cause.field())))
                .flatMap(names::fieldOf)
                .map(Field::label)
                .orElse(cause.field());
    }
}
