package org.phasebench.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.phasebench.engine.Addition;
import org.phasebench.engine.Origin;
import org.phasebench.formula.FormulaFile;

/**
 * One file in a plug-in folder, and what came of it.
 *
 * @param origin its id, and its version and author as far as they could be read
 * @param problems why it, or a part of it, is not loaded
 * @param notes what its user should know, though it works
 */
public record FoundPlugin(
        Type type,
        Place place,
        Path file,
        Origin origin,
        List<Addition> adds,
        List<String> problems,
        List<String> notes) {
    /** Told from the file's name. */
    public enum Type {
        BUNDLE,
        FLUID,
        FORMULA;

        /** Empty for any other file, and for the hidden ones that editors leave. */
        public static Optional<Type> of(Path file) {
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            if (name.startsWith(".") || name.startsWith("~")) {
                return Optional.empty();
            }
            // Notepad adds its own extension unasked.
            if (name.endsWith(FormulaFile.EXTENSION) || name.endsWith(FormulaFile.EXTENSION + ".txt")) {
                return Optional.of(FORMULA);
            }
            if (name.endsWith(".csv") || name.endsWith(".tsv") || name.endsWith(".xlsx")) {
                return Optional.of(FLUID);
            }
            return name.endsWith(".jar") ? Optional.of(BUNDLE) : Optional.empty();
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Where two plug-ins claim one id, the one from the earlier place keeps it. */
    public enum Place {
        GIVEN,
        PERSONAL,
        OFFICE
    }

    public FoundPlugin {
        adds = List.copyOf(adds);
        problems = List.copyOf(problems);
        notes = List.copyOf(notes);
    }
}
