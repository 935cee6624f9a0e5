package org.phasebench.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Contribution;
import org.phasebench.engine.Origin;

/** A file on its way to being a {@link FoundPlugin}. */
final class Candidate {
    private final FoundPlugin.Type type;
    private final FoundPlugin.Place place;
    private final Path file;
    private final List<Contribution> contributions = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Origin origin;

    Candidate(FoundPlugin.Type type, FoundPlugin.Place place, Path file) {
        this.type = type;
        this.place = place;
        this.file = file;
        origin = new Origin(file.getFileName().toString(), "", "", true);
    }

    FoundPlugin.Type type() {
        return type;
    }

    Path file() {
        return file;
    }

    Origin origin() {
        return origin;
    }

    void identify(Origin read) {
        origin = read;
    }

    List<Contribution> contributions() {
        return contributions;
    }

    boolean isRefused() {
        return !problems.isEmpty();
    }

    /** Takes back all that it has contributed. */
    void refuse(String cause) {
        problems.add(cause);
        contributions.clear();
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    FoundPlugin found(Catalogue catalogue, List<String> laterProblems) {
        if (isRefused()) {
            return new FoundPlugin(type, place, file, origin, List.of(), problems, notes);
        }
        return new FoundPlugin(type, place, file, origin, catalogue.addedBy(origin), laterProblems, notes);
    }
}
