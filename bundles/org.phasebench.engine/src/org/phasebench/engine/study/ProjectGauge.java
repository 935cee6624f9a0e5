package org.phasebench.engine.study;

import java.util.Optional;
import java.util.StringJoiner;
import org.phasebench.api.Field;
import org.phasebench.api.Message;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Status;
import org.phasebench.engine.project.Cause;
import org.phasebench.engine.project.Place;
import org.phasebench.engine.project.Probe;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.engine.project.Value;

/** Reads one value of a project, through its links. */
record ProjectGauge(Probe probe, ProjectSnapshot snapshot, String watchedId) implements Gauge {
    @Override
    public Reading read(double... values) {
        Value value = probe.at(values).getFirst();
        if (value instanceof Value.Missing(Cause cause)) {
            return Reading.failed(value.status(), new Notice(Notice.Level.FAILURE, "", placed(cause)));
        } else if (value instanceof Value.Word word && word.word().equals(Field.NONE)) {
            return Reading.failed(Status.NO_RESULT, new Notice(Notice.Level.FAILURE, "", Message.of("It is blank.")));
        }
        boolean unsafe = value.causes().stream().anyMatch(cause -> cause.type() == Cause.Type.UNSAFE_FOR_DESIGN);
        return new Reading(
                value.number(),
                value instanceof Value.Word word ? word.word() : "",
                value.status(),
                unsafe,
                Optional.empty());
    }

    /** The case that is watched goes without saying. */
    private Message placed(Cause cause) {
        StringJoiner place = new StringJoiner(", ");
        if (!cause.ownerId().equals(watchedId)) {
            place.add(cause.ownerName());
        }
        if (!cause.field().isEmpty()) {
            place.add(Place.labelOfInput(snapshot, cause));
        }
        return place.length() == 0 ? cause.reason() : Message.of("{}: {}", place.toString(), cause.reason());
    }
}
