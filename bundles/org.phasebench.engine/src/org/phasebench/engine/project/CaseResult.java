package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Message;
import org.phasebench.api.Task;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;
import org.phasebench.units.UnitSet;

/** What one case comes to. While nothing that bears on it changes, later results hold this same object. */
public final class CaseResult {
    private final CaseText text;
    private final Optional<TaskEntry> task;
    private final Optional<Cause> absence;
    private final Map<Key, Cell> cells;
    private final Optional<CaseInputs> inputs;
    private final Optional<Answer> answer;
    private final Optional<Outcome> outcome;
    private final List<CriterionResult> criteria = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private volatile List<Answer> allAnswers;

    /** @param cells the results of {@link #keysOf} */
    CaseResult(ProjectSnapshot snapshot, CaseText text, Map<Key, Cell> cells) {
        this.text = text;
        this.cells = cells;
        task = snapshot.catalogue().findTask(text.task());
        absence = text.absence(snapshot.catalogue());
        inputs = Optional.ofNullable((CaseInputs) cells.get(Key.allInputs(id())));
        answer = Optional.ofNullable((Answer) cells.get(Key.answer(id(), text.method())));
        outcome = answer.map(Answer::outcome);
        for (int i = 0; i < text.criteria().size(); i++) {
            criteria.add(criterion(snapshot.names(), i));
        }
        collectProblems();
    }

    /** What is calculated at once: the chosen method, the links and the criteria. */
    static List<Key> keysOf(ProjectSnapshot snapshot, CaseText text) {
        Optional<TaskEntry> task = snapshot.catalogue().findTask(text.task());
        List<Key> keys = new ArrayList<>();
        if (task.isEmpty()) {
            return keys;
        }
        keys.add(Key.allInputs(text.id()));
        text.goal().ifPresent(goal -> keys.add(Key.solution(text.id(), goal.input())));
        if (task.get().findMethod(text.method()).isPresent()) {
            keys.add(Key.answer(text.id(), text.method()));
        }
        for (SettingText input : text.inputs()) {
            if (input.link().isPresent()) {
                Names.attempt(() -> snapshot.names().settable(Address.of(text.id(), input.name())))
                        .ifPresent(keys::add);
            }
        }
        for (int i = 0; i < text.criteria().size(); i++) {
            Address tested =
                    Address.of(text.id(), text.criteria().get(i).limit().name());
            Optional<Key> key = Names.attempt(() -> snapshot.names().readable(tested));
            if (key.isPresent()) {
                keys.add(key.get());
                keys.add(Key.limit(text.id(), i));
            }
        }
        return keys;
    }

    private CriterionResult criterion(Names names, int index) {
        CaseText.CriterionText criterion = text.criteria().get(index);
        String name = criterion.limit().name();
        Cause cause = absence.orElse(null);
        try {
            Key tested = names.readable(Address.of(id(), name));
            if (task.isPresent()) {
                Value limit = (Value) cells.get(Key.limit(id(), index));
                return new CriterionResult(
                        tested.name(), criterion.relation(), criterion.description(), (Value) cells.get(tested), limit);
            }
        } catch (InvalidInput e) {
            cause = new Cause(Cause.Type.INVALID, id(), name(), name, e.reason());
        }
        Value limit = new Value.Word(criterion.limit().value(), List.of());
        return new CriterionResult(
                name, criterion.relation(), criterion.description(), new Value.Missing(cause), limit);
    }

    private void collectProblems() {
        absence.ifPresent(cause -> addProblem("", Problem.Severity.ERROR, cause.reason()));
        for (Notice notice : outcome.map(Outcome::notices).orElse(List.of())) {
            switch (notice.level()) {
                case INVALID, FAILURE -> addProblem(notice.input(), Problem.Severity.ERROR, notice.message());
                case RANGE, WARNING -> addProblem(notice.input(), Problem.Severity.WARNING, notice.message());
                case CAUTION, REMARK -> {}
            }
        }
        for (Field field :
                task.map(entry -> entry.definition().inputs().fields()).orElse(List.of())) {
            if (text.input(field.name()).isEmpty()
                    && !text.inputOrDefault(task.get(), field).isBlank()) {
                Message message = Message.of(
                        "The file does not give it, so it takes its default, {}.",
                        TypedText.ofDefault(field, UnitSet.METRIC));
                addProblem(field.name(), Problem.Severity.WARNING, message);
            }
        }
        solution()
                .ifPresent(solved -> solved.warning()
                        .ifPresent(message -> addProblem(solved.input().name(), Problem.Severity.WARNING, message)));
        for (CriterionResult criterion : criteria) {
            criterion.complaint().ifPresent(message -> addProblem(criterion.name(), Problem.Severity.ERROR, message));
            if (!(criterion.limit() instanceof Value.Missing)) {
                for (Cause cause : criterion.limit().causes()) {
                    addProblem(criterion.name(), Problem.Severity.WARNING, cause.downstream("The limit"));
                }
            }
        }
    }

    private void addProblem(String field, Problem.Severity severity, Message message) {
        problems.add(new Problem(id(), name(), field, severity, message));
    }

    boolean standsFor(CaseText other) {
        return text.equals(other);
    }

    public String id() {
        return text.id();
    }

    public String name() {
        return text.name();
    }

    public String taskId() {
        return text.task();
    }

    public String methodId() {
        return text.method();
    }

    /** Empty if its plug-in is missing. The case is then read-only. */
    public Optional<TaskEntry> task() {
        return task;
    }

    /** Names the plug-in, if that of the task or of the chosen method is missing. */
    public Optional<Message> missingPlugin() {
        return absence.map(Cause::reason);
    }

    /** With the links worked out; a link that has no value is among the faults. Empty if the task is missing. */
    public Optional<Inputs> inputs() {
        return inputs.map(CaseInputs::inputs);
    }

    /** What an input's link comes to; empty if it has none. */
    public Optional<Value> linkedValue(String input) {
        return text.input(input).flatMap(SettingText::link).map(link -> (Value) cells.get(Key.input(id(), input)));
    }

    /** Of the chosen method, with what its links pass down. Empty if a plug-in is missing. */
    public Optional<Outcome> outcome() {
        return outcome;
    }

    /** Empty unless the case is kept solved for an input that its task has. */
    public Optional<Solution> solution() {
        return text.goal()
                .map(goal -> cells.get(Key.solution(id(), goal.input())))
                .filter(Solution.class::isInstance)
                .map(Solution.class::cast);
    }

    public Status status() {
        return outcome.map(Outcome::status).orElse(Status.NO_RESULT);
    }

    /** Where its failure, or each doubt about it, began: here or further up. */
    public List<Cause> causes() {
        return answer.map(chosen -> chosen.causes(id(), name())).orElseGet(() -> List.of(absence.orElseThrow()));
    }

    /** Calculates any method of the task now, as for a report's working. */
    public Outcome calculate(MethodEntry method, Detail detail) {
        return inputs.orElseThrow().answer(method, detail).outcome();
    }

    /** Every method. It is calculated on the first call, so make that off the UI thread. Empty if the task is missing. */
    public Optional<Comparison> comparison(Progress progress) {
        return inputs().map(read -> new Comparison(
                read, answers(progress).stream().map(Answer::outcome).toList()));
    }

    /** The {@link #comparison} with each method judged by its own range, as in a {@link #vote}: for a spread. */
    public Optional<Comparison> comparisonByOwnRange(Progress progress) {
        return inputs().map(read ->
                new Comparison(read, answers(progress).stream().map(Answer::own).toList()));
    }

    private List<Answer> answers(Progress progress) {
        if (allAnswers == null) {
            allAnswers = task.map(TaskEntry::methods).orElse(List.of()).parallelStream()
                    .map(method -> answerBy(method, progress))
                    .toList();
        }
        return allAnswers;
    }

    private Answer answerBy(MethodEntry method, Progress progress) {
        progress.checkCancelled();
        return answer.filter(chosen -> chosen.own().method() == method)
                .orElseGet(() -> inputs.orElseThrow().answer(method, Detail.MESSAGES));
    }

    /** In the order of the case's own list. */
    public List<CriterionResult> criteria() {
        return Collections.unmodifiableList(criteria);
    }

    /** Needs the {@link #comparison}. A method counts by its own range, whatever its inputs rest on. */
    public CriterionResult.Vote vote(CriterionResult criterion, Progress progress) {
        int passing = 0;
        int inRange = 0;
        for (Answer each : answers(progress)) {
            Value value = valueOf(criterion.name(), each);
            CriterionResult.Verdict verdict =
                    new CriterionResult(criterion.name(), criterion.relation(), "", value, criterion.limit()).verdict();
            if (each.own().isFitForDesign() && verdict != CriterionResult.Verdict.UNKNOWN) {
                inRange++;
                passing += verdict == CriterionResult.Verdict.PASS ? 1 : 0;
            }
        }
        return new CriterionResult.Vote(passing, inRange);
    }

    /** An output of the chosen method, or an input, as a link to it would give it. */
    public Value value(String field) {
        return answer.map(chosen -> valueOf(field, chosen)).orElseGet(() -> new Value.Missing(absence.orElseThrow()));
    }

    private Value valueOf(String field, Answer from) {
        Task<?, ?> definition = task.orElseThrow().definition();
        Inputs read = from.inputs().inputs();
        Value input = linkedValue(field)
                .or(() -> definition
                        .inputs()
                        .find(field)
                        .filter(typed -> read.faults().isEmpty())
                        .map(typed -> OutputStep.valueOf(
                                typed,
                                read.values(),
                                text.goal()
                                        .filter(goal -> goal.solves(field))
                                        .map(goal -> from.causes(id(), name()))
                                        .orElse(List.of()))))
                .orElse(null);
        Optional<Field> output = definition.outputs().find(field);
        if (output.isPresent()) {
            return OutputStep.pick(id(), name(), output.get(), from, input);
        }
        Message reason = Message.of("{} cannot be read.", field);
        return input != null ? input : new Value.Missing(new Cause(Cause.Type.INVALID, id(), name(), "", reason));
    }

    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    /** Whether it has no numbers, or a criterion that is not met. */
    public boolean hasFailed() {
        return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }
}
