package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Origin;
import org.phasebench.engine.Progress;
import org.phasebench.model.Project;

/** What a snapshot comes to. It never changes, and any thread may use it. */
public final class ProjectResults {
    private final ProjectSnapshot snapshot;
    private final Map<String, LinkExpression> expressions;
    private final Plan plan;
    private final Cell[] cells;
    private final Map<String, CaseResult> cases = new LinkedHashMap<>();

    private ProjectResults(ProjectSnapshot snapshot, Progress progress) {
        this.snapshot = snapshot;
        Planner planner = new Planner(snapshot, Detail.MESSAGES, Set.of(), Map.of());
        plan = planAll(planner);
        expressions = planner.expressions();
        cells = plan.run(progress);
        snapshot.cases().forEach(text -> cases.put(text.id(), resultOf(text)));
    }

    private ProjectResults(ProjectSnapshot snapshot, ProjectResults earlier, Progress progress) {
        this.snapshot = snapshot;
        Planner planner = new Planner(snapshot, Detail.MESSAGES, Set.of(), earlier.expressions);
        // Most edits change a value and no link, and planning a large project afresh would take longer than the rest.
        Optional<Set<String>> edited = snapshot.editedSince(earlier.snapshot);
        Optional<Plan> patched = edited.flatMap(owners -> earlier.plan.withStepsOf(owners, planner));
        plan = patched.orElseGet(() -> planAll(planner));
        expressions = patched.isPresent() ? earlier.expressions : planner.expressions();
        Set<String> changed = new HashSet<>(edited.orElse(Set.of()));
        cells = plan.runAfter(earlier.plan, earlier.cells, changed, progress);
        for (CaseText text : snapshot.cases()) {
            CaseResult old = changed.contains(text.id()) ? null : earlier.cases.get(text.id());
            cases.put(text.id(), old != null && (edited.isPresent() || old.standsFor(text)) ? old : resultOf(text));
        }
    }

    private Plan planAll(Planner planner) {
        List<Key> wanted = new ArrayList<>();
        snapshot.parameters().forEach(parameter -> wanted.add(Key.parameter(parameter.id())));
        snapshot.cases().forEach(text -> wanted.addAll(CaseResult.keysOf(snapshot, text)));
        return new Plan(planner, wanted);
    }

    /** Calculates every case by its chosen method, and by any other that a link names. */
    public static ProjectResults of(ProjectSnapshot snapshot, Progress progress) {
        return new ProjectResults(snapshot, progress);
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
        return samePlugins ? new ProjectResults(later, this, progress) : of(later, progress);
    }

    private CaseResult resultOf(CaseText text) {
        Map<Key, Cell> own = new HashMap<>();
        CaseResult.keysOf(snapshot, text).forEach(key -> own.put(key, cell(key)));
        return new CaseResult(snapshot, text, own);
    }

    private Cell cell(Key key) {
        return cells[plan.numberOf(key)];
    }

    /** For a key that a link or a criterion reads or sets; empty for any other. */
    Optional<Value> find(Key key) {
        return plan.has(key) ? Optional.of((Value) cell(key)) : Optional.empty();
    }

    /** The plug-ins behind every method that was calculated, whether a case chose it or a link named it. */
    Set<Origin> origins() {
        Set<Origin> origins = new HashSet<>();
        for (Cell cell : cells) {
            if (cell instanceof Answer answer) {
                origins.addAll(answer.own().origins());
            }
        }
        return origins;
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
                .map(each -> new ParameterResult(
                        each.id(), each.name(), each.typed(), (Value) cell(Key.parameter(each.id()))))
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
