package org.phasebench.engine;

import org.phasebench.api.Plugin;

/** A plug-in that was found, and where. */
public record Contribution(Origin origin, Plugin plugin) {
    /** Stands for a plug-in that could not be loaded, so that the catalogue reports it with the rest. */
    public static Contribution broken(Origin origin, String cause) {
        return new Contribution(origin, registry -> {
            throw new IllegalArgumentException(cause);
        });
    }
}
