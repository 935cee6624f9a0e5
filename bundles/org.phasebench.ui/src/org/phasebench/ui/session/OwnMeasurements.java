package org.phasebench.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.validation.MeasuredTable;

/** The measurements that the user has loaded. They serve every project, until the window is closed. */
public final class OwnMeasurements {
    private static final OwnMeasurements INSTANCE = new OwnMeasurements();

    /** One table. Any thread may read it. */
    public static final class Loaded {
        private final ColumnMapping mapping;
        private volatile Optional<MeasuredTable> lastRead = Optional.empty();

        private Loaded(ColumnMapping mapping) {
            this.mapping = mapping;
        }

        /** It is read anew for a task of another catalogue, whose fluids may differ. */
        public MeasuredTable read(TaskEntry task, Progress progress) {
            MeasuredTable table = lastRead.filter(each -> each.task() == task)
                    .orElseGet(() -> MeasuredTable.read(mapping.on(task, mapping.table()), progress));
            lastRead = Optional.of(table);
            return table;
        }
    }

    private final List<Loaded> tables = new ArrayList<>();
    private final Listeners listeners = new Listeners();

    private OwnMeasurements() {}

    public static OwnMeasurements get() {
        return INSTANCE;
    }

    /** The latest first. */
    public List<Loaded> of(String taskId) {
        return tables.stream()
                .filter(each -> each.mapping.task().id().equals(taskId))
                .toList();
    }

    /** It takes the place of an earlier reading of the same sheet. */
    public void add(ColumnMapping mapping) {
        tables.removeIf(each -> each.mapping.task().id().equals(mapping.task().id())
                && each.mapping.place().equals(mapping.place()));
        tables.addFirst(new Loaded(mapping));
        listeners.tell();
    }

    public void remove(Loaded table) {
        tables.remove(table);
        listeners.tell();
    }

    public Listeners onChange() {
        return listeners;
    }
}
