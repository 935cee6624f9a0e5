package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Progress;
import org.phasebench.model.Project;

/** What a snapshot comes to. It never changes, and any thread may use it. */
public final class ProjectResults {
    private final ProjectSnapshot snapshot;
    private final Map<String, LinkExpression> expressions;
    private final Plan plan;
    private final Cell[] cells;
    private final Map<String, CaseResult> cases = new LinkedHashMap<>();

    private ProjectResults(ProjectSnapshot snapshot, Optional<ProjectResults> earlier, Progress progress) {
        this.snapshot = snapshot;
        List<List<Key>> keysOfCases = new ArrayList<>();
        List<Key> wanted = new ArrayList<>();
        snapshot.parameters().forEach(parameter -> wanted.add(Key.parameter(parameter.id())));
        for (CaseText text : snapshot.cases()) {
            keysOfCases.add(CaseResult.keysOf(snapshot, text));
            wanted.addAll(keysOfCases.getLast());
        }
        Planner planner = new Planner(
                snapshot,
                Detail.MESSAGES,
                Set.of(),
                earlier.map(results -> results.expressions).orElse(Map.of()));
        plan = new Plan(planner, wanted);
        expressions = planner.expressions();
        cells = earlier.isPresent()
                ? plan.runAfter(earlier.get().plan, earlier.get().cells, progress)
                : plan.run(progress);
        for (int i = 0; i < keysOfCases.size(); i++) {
            CaseText text = snapshot.cases().get(i);
            List<Key> keys = keysOfCases.get(i);
            CaseResult old = earlier.isPresent() ? earlier.get().cases.get(text.id()) : null;
            cases.put(text.id(), old != null && old.standsFor(text, keys, this::cell) ? old : resultOf(text, keys));
        }
    }

    /** Calculates every case by its chosen method, and by any other that a link names. */
    public static ProjectResults of(ProjectSnapshot snapshot, Progress progress) {
        return new ProjectResults(snapshot, Optional.empty(), progress);
    }

    public static ProjectResults of(Project project, Catalogue catalogue) {
        return of(ProjectSnapshot.of(project, catalogue), Progress.NONE);
    }

    /**
     * The same as {@link #of}, but calculates only what differs from these results.
     *
     * @throws java.util.concurrent.CancellationException if cancelled; these results can then be updated again
     */
    public ProjectResults update(ProjectSnapshot later, Progress progress) {
        boolean samePlugins = later.catalogue() == snapshot.catalogue();
        return new ProjectResults(later, samePlugins ? Optional.of(this) : Optional.empty(), progress);
    }

    private CaseResult resultOf(CaseText text, List<Key> keys) {
        Map<Key, Cell> own = new HashMap<>();
        keys.forEach(key -> own.put(key, cell(key)));
        return new CaseResult(snapshot, text, own);
    }

    private Cell cell(Key key) {
        return cells[plan.numberOf(key)];
    }

    /** For a key that a link or a criterion reads or sets; empty for any other. */
    Optional<Value> find(Key key) {
        return plan.has(key) ? Optional.of((Value) cell(key)) : Optional.empty();
    }

    public ProjectSnapshot snapshot() {
        return snapshot;
    }

    /** In the order of the file. */
    public List<CaseResult> cases() {
        return List.copyOf(cases.values());
    }

    public Optional<CaseResult> findCase(String id) {
        return Optional.ofNullable(cases.get(id));
    }

    public List<ParameterResult> parameters() {
        return snapshot.parameters().stream()
                .map(each -> new ParameterResult(each.id(), each.name(), (Value) cell(Key.parameter(each.id()))))
                .toList();
    }

    /** Of the project, then its parameters, then its cases. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        snapshot.atmosphereFault()
                .ifPresent(fault ->
                        problems.add(new Problem("", "", fault.input(), Problem.Severity.ERROR, fault.reason())));
        parameters().forEach(parameter -> problems.addAll(parameter.problems()));
        cases.values().forEach(result -> problems.addAll(result.problems()));
        return problems;
    }

    /** Whether anything has no value, or a criterion is not met. */
    public boolean hasFailed() {
        return problems().stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }
}
