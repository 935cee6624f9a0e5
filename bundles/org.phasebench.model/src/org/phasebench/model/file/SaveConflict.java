package org.phasebench.model.file;

import java.io.IOException;
import java.nio.file.Path;

/** Saving would replace a file that the user has not seen. Ask, then {@link ProjectFile#overwrite}. */
public final class SaveConflict extends IOException {
    private static final long serialVersionUID = 1L;

    /** What is in the way. */
    public enum Obstacle {
        CHANGED_ON_DISK("has been changed on disk since it was opened or last saved here"),
        NEWER_FORMAT("was written by a newer release of Phasebench"),
        ANOTHER_FILE("already exists");

        private final String words;

        Obstacle(String words) {
            this.words = words;
        }
    }

    private final Obstacle obstacle;

    SaveConflict(Path file, Obstacle obstacle) {
        super(file + " " + obstacle.words + ".");
        this.obstacle = obstacle;
    }

    public Obstacle obstacle() {
        return obstacle;
    }
}
