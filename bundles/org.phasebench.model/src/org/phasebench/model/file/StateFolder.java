package org.phasebench.model.file;

import java.nio.file.Path;

/** Where Phasebench keeps what belongs to the user rather than to a project. */
public final class StateFolder {
    public static final String PROPERTY = "phasebench.home";

    private StateFolder() {}

    public static Path path() {
        String chosen = System.getProperty(PROPERTY, "");
        return chosen.isBlank() ? Path.of(System.getProperty("user.home"), ".phasebench") : Path.of(chosen);
    }
}
