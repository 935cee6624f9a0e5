package org.phasebench.engine.project;

import org.phasebench.api.Message;
import org.phasebench.units.UnitSet;

/**
 * One line of the Problems view.
 *
 * @param ownerId the id of a case or a parameter; empty for the project itself
 * @param field the input that it belongs to, what a criterion tests, or empty
 */
public record Problem(String ownerId, String ownerName, String field, Severity severity, Message message) {
    /** An error leaves a case without a result or a criterion unmet. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** The whole sentence, with its case and field. */
    public String text(UnitSet units) {
        String place = ownerName + (ownerName.isEmpty() || field.isEmpty() ? "" : ".") + field;
        return place + ": " + message.format(units::format);
    }
}
