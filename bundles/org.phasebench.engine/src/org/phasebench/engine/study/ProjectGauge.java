package org.phasebench.engine.study;

import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.Message;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Status;
import org.phasebench.engine.project.Cause;
import org.phasebench.engine.project.Probe;
import org.phasebench.engine.project.Value;

/** Reads one value of a project, through its links. */
record ProjectGauge(Probe probe) implements Gauge {
    @Override
    public Reading read(double... values) {
        Value value = probe.at(values).getFirst();
        if (value instanceof Value.Missing(Cause cause)) {
            String place = cause.ownerName() + (cause.field().isEmpty() ? "" : "." + cause.field());
            return Reading.failed(
                    value.status(), new Notice(Notice.Level.FAILURE, "", Message.of("{}: {}", place, cause.reason())));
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
}
