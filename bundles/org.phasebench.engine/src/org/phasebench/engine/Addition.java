package org.phasebench.engine;

import java.util.Locale;

/**
 * One thing that a plug-in adds.
 *
 * @param task the task of a method; otherwise empty
 */
public record Addition(Type type, String id, String task) {
    /** A task comes with its methods. */
    public enum Type {
        TASK,
        METHOD,
        FLUID;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public String toString() {
        return type.id() + " " + id + (task.isEmpty() ? "" : " of " + task);
    }
}
