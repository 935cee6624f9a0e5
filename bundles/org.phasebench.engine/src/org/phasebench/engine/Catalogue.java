package org.phasebench.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.phasebench.api.InvalidInput;
import org.phasebench.units.Spelling;

/** Every task, method and fluid of a set of plug-ins. It never changes, and any thread may use it. */
public final class Catalogue {
    private final List<Contribution> contributions;
    private final Map<String, Phenomenon> phenomena = new LinkedHashMap<>();
    private final List<Registration.NewMethod> addedMethods = new ArrayList<>();
    private final FluidLibrary fluids = new FluidLibrary();
    private final List<PluginProblem> problems = new CopyOnWriteArrayList<>();

    private Catalogue(List<Contribution> contributions) {
        this.contributions = List.copyOf(contributions);
        for (Contribution contribution : contributions) {
            try {
                add(contribution.origin(), new Registration(contribution));
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                report(PluginProblem.of(contribution.origin(), e));
            }
        }
    }

    /** What came with the product. */
    public static Catalogue builtIn() {
        return BuiltIn.CATALOGUE;
    }

    /** Where two contributions claim one id, the earlier keeps it. */
    public static Catalogue of(List<Contribution> contributions) {
        return new Catalogue(contributions);
    }

    public Catalogue with(List<Contribution> more) {
        List<Contribution> all = new ArrayList<>(contributions);
        all.addAll(more);
        return more.isEmpty() ? this : of(all);
    }

    private void add(Origin origin, Registration registration) {
        for (Registration.NewPhenomenon added : registration.newPhenomena()) {
            Phenomenon earlier = phenomena.putIfAbsent(added.id(), new Phenomenon(this, origin, added));
            if (earlier != null) {
                report(new PluginProblem(
                        origin,
                        "the phenomenon id " + added.id() + " is taken by "
                                + earlier.origin().id()));
            }
        }
        addedMethods.addAll(registration.newMethods());
        registration.newFluids().forEach(source -> fluids.add(origin, source));
    }

    public List<Contribution> contributions() {
        return contributions;
    }

    public List<Phenomenon> phenomena() {
        return List.copyOf(phenomena.values());
    }

    /** Loads every phenomenon. */
    public List<TaskEntry> tasks() {
        return phenomena.values().stream()
                .flatMap(phenomenon -> phenomenon.tasks().stream())
                .toList();
    }

    /** Loads only the task's own phenomenon. */
    public Optional<TaskEntry> findTask(String id) {
        int stop = id.indexOf('.');
        Phenomenon phenomenon = stop < 0 ? null : phenomena.get(id.substring(0, stop));
        return phenomenon == null ? Optional.empty() : phenomenon.find(id);
    }

    /** @throws InvalidInput with the nearest id as a hint */
    public TaskEntry task(String id) {
        return findTask(id).orElseThrow(() -> {
            List<String> ids = tasks().stream().map(TaskEntry::id).toList();
            List<String> family =
                    ids.stream().filter(each -> each.startsWith(id + ".")).toList();
            String advice = family.isEmpty() ? hint(id, ids) : " Choose from " + String.join(", ", family) + ".";
            return new InvalidInput("task", "there is no task '{}'.{}", id, advice);
        });
    }

    public FluidLibrary fluids() {
        return fluids;
    }

    /** Loads the tasks that plug-ins add methods to, and all in-house phenomena, so that their faults show. */
    public List<PluginProblem> problems() {
        phenomena.values().stream().filter(each -> each.origin().inHouse()).forEach(Phenomenon::tasks);
        List<PluginProblem> orphans = new ArrayList<>();
        for (Registration.NewMethod added : addedMethods) {
            try {
                task(added.taskId());
            } catch (InvalidInput e) {
                orphans.add(new PluginProblem(added.origin(), e.reason().toString()));
            }
        }
        List<PluginProblem> all = new ArrayList<>(problems);
        all.addAll(orphans);
        return all;
    }

    /** What a plug-in has in this catalogue, leaving out whatever was refused. */
    public List<Addition> addedBy(Origin origin) {
        List<Addition> added = new ArrayList<>();
        for (Phenomenon phenomenon : phenomena.values()) {
            if (phenomenon.origin().equals(origin)) {
                phenomenon.tasks().forEach(task -> added.add(new Addition(Addition.Type.TASK, task.id(), "")));
            }
        }
        for (Registration.NewMethod method : addedMethods) {
            if (method.origin().equals(origin)) {
                findTask(method.taskId())
                        .flatMap(task -> task.findMethod(method.method().id()))
                        .filter(entry -> entry.origin().equals(origin))
                        .ifPresent(entry -> added.add(new Addition(Addition.Type.METHOD, entry.id(), method.taskId())));
            }
        }
        fluids.namesFrom(origin).forEach(name -> added.add(new Addition(Addition.Type.FLUID, name, "")));
        return added;
    }

    void report(PluginProblem problem) {
        problems.add(problem);
    }

    List<Registration.NewMethod> methodsAddedTo(String taskId) {
        return addedMethods.stream()
                .filter(added -> added.taskId().equals(taskId))
                .toList();
    }

    static String hint(String typed, List<String> known) {
        return Spelling.nearest(typed, known)
                .map(nearest -> " Did you mean " + nearest + "?")
                .orElse("");
    }

    private static final class BuiltIn {
        static final Catalogue CATALOGUE = of(BuiltInPlugins.find());
    }
}
