package org.phasebench.engine.project;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Message;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.study.roots.Domain;
import org.phasebench.engine.study.roots.RootSearch;
import org.phasebench.engine.study.roots.Roots;
import org.phasebench.model.RootChoice;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;

/**
 * Solves a case for one input.
 *
 * @param slot of that input
 * @param typed what stands in that input, which only tells the search its usual size
 * @param needs the other inputs, then the target
 */
record GoalStep(Slot slot, MethodEntry method, Field output, GoalText goal, String typed, List<Key> needs)
        implements Step {

    /** The solved input as links read it: no better than the method that it was solved by. */
    record Solved(String caseId, String caseName, Field input, List<Key> needs) implements Step {
        @Override
        public Cell calculate(List<Cell> given) {
            Answer answer = (Answer) given.get(0);
            List<Cause> causes = answer.causes(caseId, caseName);
            return answer.own().status().hasNumbers()
                    ? OutputStep.valueOf(input, answer.inputs().inputs().values(), causes)
                    : new Value.Missing(causes.get(0));
        }
    }

    @Override
    public Cell calculate(List<Cell> given) {
        CaseInputs others = (CaseInputs) given.get(0);
        Value target = (Value) given.get(1);
        if (!others.inputs().faults().isEmpty()) {
            Answer refusal = others.answer(method, Detail.NUMBERS);
            return unsolved(new Value.Missing(
                    refusal.causes(slot.key().ownerId(), slot.ownerName()).get(0)));
        } else if (target instanceof Value.Missing) {
            return unsolved(target);
        }
        try {
            return solve(others.inputs(), target);
        } catch (InvalidInput e) {
            return unsolved(slot.fault(Cause.Type.INVALID, e.reason()));
        }
    }

    private Field input() {
        return slot.field().orElseThrow();
    }

    private Solution unsolved(Value reason) {
        return new Solution(input(), output, reason, Optional.empty(), Optional.empty());
    }

    private Solution solve(Inputs others, Value target) {
        Field input = input();
        double near = read(goal.near(), "what the root must be nearest to");
        if (goal.root() == RootChoice.NEAREST && Double.isNaN(near)) {
            throw new InvalidInput(input.name(), "say which value the root must be nearest to.");
        }
        EObject values = others.copyOfValues();
        double usual = slot.read(typed) instanceof Value.Quantity given ? given.number() : input.number(values);
        Domain domain = new Domain(input.bounds(), input.type() == Field.Type.WHOLE_NUMBER, usual)
                .narrowed(
                        input.name(),
                        read(goal.from(), "the start of the search"),
                        read(goal.to(), "the end of the search"));
        Roots roots = RootSearch.find(x -> at(values, x).number(output), target.number(), domain);
        Optional<Message> remark = roots.remark(input.name(), input.kind(), output.name(), output.kind());
        if (roots.found().isEmpty()) {
            Message reason = remark.orElseThrow();
            if (roots.reach().isEmpty()) {
                for (Notice why : at(values, domain.example()).notices()) {
                    reason = Message.of("{} {}", reason, why.message());
                }
            }
            return new Solution(
                    input, output, slot.fault(Cause.Type.NO_RESULT, reason), Optional.of(roots), Optional.empty());
        }
        boolean several = roots.found().size() > 1 || roots.found().getFirst().isStretch();
        Message all = Message.of(
                "{} = {} is met at {}.", output.name(), output.kind().of(target.number()), roots.list(input.kind()));
        if (several && goal.root() == RootChoice.ONLY) {
            Message reason =
                    Message.of("{} Say which to take: the lowest, the highest, or the nearest to a value.", all);
            return new Solution(
                    input, output, slot.fault(Cause.Type.NO_RESULT, reason), Optional.of(roots), Optional.empty());
        }
        Amount taken = input.kind().of(pick(roots.found(), near));
        Optional<Message> warning = several
                ? Optional.of(
                        Message.of("{} The {} is taken: {}.", all, goal.root().getLiteral(), taken))
                : remark.filter(cutShort -> !roots.complete());
        return new Solution(input, output, new Value.Quantity(taken, target.causes()), Optional.of(roots), warning);
    }

    private Outcome at(EObject values, double x) {
        input().setNumber(values, x);
        return method.calculate(values, Detail.NUMBERS);
    }

    private double pick(List<Roots.Root> roots, double near) {
        return switch (goal.root()) {
            case ONLY, LOWEST -> roots.getFirst().value();
            case HIGHEST -> roots.getLast().upTo();
            case NEAREST -> {
                double wanted = input().type() == Field.Type.WHOLE_NUMBER ? Math.rint(near) : near;
                yield roots.stream()
                        .map(root -> Math.clamp(wanted, root.value(), root.upTo()))
                        .min(Comparator.comparingDouble(value -> Math.abs(value - near)))
                        .orElseThrow();
            }
        };
    }

    /** NaN if it is blank. */
    private double read(String text, String what) {
        try {
            return text.isBlank() ? Double.NaN : Quantities.parse(text, input().kind(), "", slot.atmosphere());
        } catch (QuantityException e) {
            throw new InvalidInput(input().name(), "for {}, {}", what, e.getMessage());
        }
    }
}
