package org.phasebench.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasebench.api.Task;

/** A group of tasks, which are built when first asked for so that one calculation does not pay for all. */
public final class Phenomenon {
    private final Catalogue catalogue;
    private final Origin origin;
    private final Registration.NewPhenomenon registered;
    private volatile Map<String, TaskEntry> tasks;

    Phenomenon(Catalogue catalogue, Origin origin, Registration.NewPhenomenon registered) {
        this.catalogue = catalogue;
        this.origin = origin;
        this.registered = registered;
    }

    public String id() {
        return registered.id();
    }

    public String label() {
        return registered.label();
    }

    public Origin origin() {
        return origin;
    }

    public List<TaskEntry> tasks() {
        return List.copyOf(loaded().values());
    }

    Optional<TaskEntry> find(String taskId) {
        return Optional.ofNullable(loaded().get(taskId));
    }

    private Map<String, TaskEntry> loaded() {
        if (tasks == null) {
            synchronized (this) {
                if (tasks == null) {
                    tasks = load();
                }
            }
        }
        return tasks;
    }

    private Map<String, TaskEntry> load() {
        Map<String, TaskEntry> entries = new LinkedHashMap<>();
        try {
            for (Task<?, ?> task : registered.tasks().get()) {
                if (!task.id().startsWith(id() + ".")) {
                    throw new IllegalArgumentException("the task id " + task.id() + " must begin with " + id() + ".");
                }
                if (entries.put(task.id(), new TaskEntry(catalogue, this, task)) != null) {
                    throw new IllegalArgumentException("the task id " + task.id() + " is used twice");
                }
            }
            return entries;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            catalogue.report(PluginProblem.of(origin, e));
            return Collections.emptyMap();
        }
    }
}
