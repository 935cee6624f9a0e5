package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.api.Task;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.TaskEntry;

/**
 * Says which step each key stands for. Single inputs are steps, not whole cases, so two cases may read each other's
 * inputs, and a limit may come from further down, without making a loop.
 */
final class Planner {
    private final Catalogue catalogue;
    private final Names names;
    private final double atmosphere;
    private final Detail detail;
    private final Set<Key> varied;
    private final Map<String, LinkExpression> earlierExpressions;
    private final Map<String, LinkExpression> expressions = new HashMap<>();

    /** @param varied inputs that get steps of their own although they are typed */
    Planner(ProjectSnapshot snapshot, Detail detail, Set<Key> varied, Map<String, LinkExpression> earlierExpressions) {
        catalogue = snapshot.catalogue();
        names = snapshot.names();
        atmosphere = snapshot.atmosphere();
        this.detail = detail;
        this.varied = varied;
        this.earlierExpressions = earlierExpressions;
    }

    Map<String, LinkExpression> expressions() {
        return expressions;
    }

    Step stepOf(Key key) {
        if (key.role() == Key.Role.PARAMETER) {
            return parameter(key);
        }
        CaseText owner = names.caseWithId(key.ownerId());
        return switch (key.role()) {
            case INPUT -> input(key, owner);
            case TARGET -> target(key, owner);
            case SOLUTION -> solution(key, owner);
            case GIVEN_INPUTS -> allInputs(owner, false);
            case ALL_INPUTS -> allInputs(owner, true);
            case ANSWER ->
                new Step.Run(names.taskOf(owner).method(key.method()), detail, List.of(Key.allInputs(owner.id())));
            case OUTPUT -> output(key, owner);
            default -> limit(key, owner);
        };
    }

    private Step parameter(Key key) {
        ParameterText parameter = names.parameterWithId(key.ownerId());
        Optional<Kind> kind = Optional.empty();
        Optional<Message> fault = Optional.empty();
        try {
            kind = Optional.of(parameter.kind()).filter(id -> !id.isEmpty()).map(Kinds::withId);
        } catch (InvalidInput e) {
            fault = Optional.of(e.reason());
        }
        Slot slot = new Slot(catalogue, atmosphere, key, parameter.name(), "", Optional.empty(), kind);
        return fault.isPresent()
                ? new Step.Fixed(slot.fault(Cause.Type.INVALID, fault.get()))
                : setting(slot, parameter.setting());
    }

    private Step input(Key key, CaseText owner) {
        TaskEntry task = names.taskOf(owner);
        Field field = task.input(key.name());
        if (owner.goal().filter(goal -> goal.solves(field.name())).isPresent()) {
            return task.findMethod(owner.method()).isPresent()
                    ? new GoalStep.Solved(
                            owner.id(), owner.name(), field, List.of(Key.answer(owner.id(), owner.method())))
                    : new Step.Fixed(new Value.Missing(owner.absence(catalogue).orElseThrow()));
        } else if (isLeftToSolving(owner, field.name())) {
            return new Step.Typed(slotOf(key, owner, field.name(), field), Field.NONE);
        }
        return setting(slotOf(key, owner, field.name(), field), owner.inputOrDefault(task, field));
    }

    private Step target(Key key, CaseText owner) {
        GoalText goal = owner.goal().orElseThrow();
        return setting(slotOf(key, owner, "target", goal.output(names.taskOf(owner))), goal.target());
    }

    private Step solution(Key key, CaseText owner) {
        TaskEntry task = names.taskOf(owner);
        GoalText goal = owner.goal().orElseThrow();
        try {
            Field input = goal.unknown(task);
            return new GoalStep(
                    slotOf(key, owner, key.name(), input),
                    task.method(owner.method()),
                    goal.output(task),
                    goal,
                    owner.inputOrDefault(task, input).value(),
                    List.of(Key.givenInputs(owner.id()), Key.target(owner.id())));
        } catch (InvalidInput e) {
            return new Step.Fixed(new Value.Missing(owner.absence(catalogue)
                    .orElse(new Cause(Cause.Type.INVALID, owner.id(), owner.name(), key.name(), e.reason()))));
        }
    }

    private boolean isLeftToSolving(CaseText owner, String input) {
        TaskEntry task = names.taskOf(owner);
        return owner.goal()
                .filter(goal -> goal.solves(input)
                        || Names.attempt(() -> goal.displaces(task, task.input(input)))
                                .orElse(false))
                .isPresent();
    }

    private Step limit(Key key, CaseText owner) {
        SettingText limit = owner.criteria().get(Integer.parseInt(key.name())).limit();
        Field field = names.fieldOf(names.readable(Address.of(owner.id(), limit.name())))
                .orElseThrow();
        return setting(slotOf(key, owner, "limit on " + field.name(), field), limit);
    }

    private Slot slotOf(Key key, CaseText owner, String name, Field field) {
        return new Slot(catalogue, atmosphere, key, owner.name(), name, Optional.of(field), Kinds.of(field));
    }

    private Step setting(Slot slot, SettingText setting) {
        if (setting.link().isEmpty()) {
            return new Step.Typed(slot, setting.value());
        }
        SettingText.LinkText link = setting.link().get();
        try {
            LinkExpression expression = expressions.computeIfAbsent(
                    link.expression(),
                    text -> earlierExpressions.containsKey(text)
                            ? earlierExpressions.get(text)
                            : LinkExpression.parse(text));
            List<Key> needs = new ArrayList<>(expression.mentions().size());
            for (Mention mention : expression.mentions()) {
                needs.add(names.resolve(mention, link.sources()));
            }
            List<Optional<Field>> sources = new ArrayList<>(needs.size());
            needs.forEach(need -> sources.add(names.fieldOf(need)));
            return new LinkStep(
                    slot, expression, needs, sources, link.iterate() ? Optional.of(link.start()) : Optional.empty());
        } catch (InvalidInput e) {
            return new Step.Fixed(slot.fault(Cause.Type.INVALID, e.reason()));
        }
    }

    private Step allInputs(CaseText owner, boolean solved) {
        TaskEntry task = names.taskOf(owner);
        List<SettingText> typed = new ArrayList<>(owner.inputs().size());
        List<Key> needs = new ArrayList<>();
        owner.goal().filter(goal -> solved).ifPresent(goal -> needs.add(Key.solution(owner.id(), goal.input())));
        for (SettingText input : owner.inputs()) {
            if (owner.goal().isPresent() && isLeftToSolving(owner, input.name())) {
                continue;
            }
            Optional<Key> own = input.link().isPresent() || !varied.isEmpty()
                    ? keyOf(owner, input).filter(key -> input.link().isPresent() || varied.contains(key))
                    : Optional.empty();
            if (own.isPresent()) {
                needs.add(own.get());
            } else {
                typed.add(input);
            }
        }
        return new InputsStep(new TypedInputs(task, atmosphere, typed), needs);
    }

    /** Empty for an input that the task does not have, which is reported when it is read as typed. */
    private Optional<Key> keyOf(CaseText owner, SettingText input) {
        return Names.attempt(() -> names.settable(Address.of(owner.id(), input.name())));
    }

    private Step output(Key key, CaseText owner) {
        Optional<TaskEntry> task = catalogue.findTask(owner.task());
        if (task.flatMap(entry -> entry.findMethod(key.method())).isEmpty()) {
            return new Step.Fixed(new Value.Missing(owner.absence(catalogue).orElseThrow()));
        }
        Task<?, ?> definition = task.get().definition();
        Key answer = Key.answer(owner.id(), key.method());
        return new OutputStep(
                owner.id(),
                owner.name(),
                definition.outputs().field(key.name()),
                definition.inputs().find(key.name()).isPresent()
                        ? List.of(answer, Key.input(owner.id(), key.name()))
                        : List.of(answer));
    }
}
