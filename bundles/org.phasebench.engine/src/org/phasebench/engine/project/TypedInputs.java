package org.phasebench.engine.project;

import java.util.List;
import java.util.Objects;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.TaskEntry;

/** The inputs of a case that are not linked. They are read once, however often its links change. */
final class TypedInputs {
    private final TaskEntry task;
    private final double atmosphere;
    private final List<SettingText> texts;
    private volatile InputReader read;

    TypedInputs(TaskEntry task, double atmosphere, List<SettingText> texts) {
        this.task = task;
        this.atmosphere = atmosphere;
        this.texts = texts;
    }

    /** A new reader that has been given them. */
    InputReader reader() {
        if (read == null) {
            InputReader reader = task.reader().atmosphere(atmosphere);
            texts.forEach(input -> reader.text(input.name(), input.value()));
            read = reader;
        }
        return read.copy();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TypedInputs that
                && task == that.task
                && Double.compare(atmosphere, that.atmosphere) == 0
                && texts.equals(that.texts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(task, atmosphere, texts);
    }
}
