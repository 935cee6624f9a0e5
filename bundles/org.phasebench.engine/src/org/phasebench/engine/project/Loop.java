package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.Message;
import org.phasebench.engine.Progress;

/** Steps that need each other. They are iterated if the links marked for it cut every way round, and else refused. */
final class Loop {
    static final String REFUSAL = "the links form a loop: {}. Remove one of them, or mark one to iterate.";

    private static final int MOST_LINKS_SHOWN = 12;
    private static final int MOST_ITERATED = 200;

    private final Plan plan;
    private final int[] members;
    private final int[] marked;
    /** The other members, each after those that it needs. */
    private final List<Integer> order = new ArrayList<>();
    /** The links of a way round on which none is marked; empty if there is no such way. */
    private final List<Integer> uncut = new ArrayList<>();

    Loop(Plan plan, int[] component) {
        this.plan = plan;
        // An order that does not depend on how the loop was reached gives every caller the same last digits.
        Comparator<Key> byKey =
                Comparator.comparing(Key::role).thenComparing(Key::ownerId).thenComparing(Key::name);
        members = Arrays.stream(component)
                .boxed()
                .sorted(Comparator.comparing(plan::key, byKey))
                .mapToInt(Integer::intValue)
                .toArray();
        marked = Arrays.stream(members).filter(this::isMarked).toArray();
        int[][] edges = edgesAfterCutting();
        for (int[] part : Components.of(edges)) {
            if (Components.isLoop(part, edges)) {
                traceWayRound(part, edges);
                return;
            } else if (!isMarked(members[part[0]])) {
                order.add(members[part[0]]);
            }
        }
    }

    private boolean isMarked(int step) {
        return plan.step(step) instanceof LinkStep link && link.start().isPresent();
    }

    private LinkStep link(int step) {
        return (LinkStep) plan.step(step);
    }

    /** By position among the members. */
    private int[][] edgesAfterCutting() {
        Map<Integer, Integer> positions = new HashMap<>();
        for (int member : members) {
            positions.put(member, positions.size());
        }
        int[][] edges = new int[members.length][];
        for (int i = 0; i < members.length; i++) {
            edges[i] = Arrays.stream(isMarked(members[i]) ? new int[0] : plan.needs(members[i]))
                    .filter(positions::containsKey)
                    .map(positions::get)
                    .toArray();
        }
        return edges;
    }

    private void traceWayRound(int[] part, int[][] edges) {
        Set<Integer> inside = Arrays.stream(part).boxed().collect(Collectors.toSet());
        Set<Integer> walked = new LinkedHashSet<>();
        int at = Collections.min(inside);
        while (walked.add(at)) {
            at = Arrays.stream(edges[at]).filter(inside::contains).findFirst().orElseThrow();
        }
        List<Integer> way = new ArrayList<>(walked);
        way.subList(way.indexOf(at), way.size()).stream()
                .map(position -> members[position])
                .filter(step -> plan.step(step) instanceof LinkStep)
                .forEach(uncut::add);
    }

    void run(Cell[] cells, Progress progress) {
        if (!uncut.isEmpty()) {
            Message reason = Message.of(REFUSAL, path());
            fail(cells, uncut, step -> link(step).slot().fault(Cause.Type.INVALID, reason));
        } else if (marked.length > MOST_ITERATED) {
            failAtMarked(cells, Cause.Type.INVALID, Message.of("a loop can iterate {} links at most.", MOST_ITERATED));
        } else if (!failIfAnyGivenIsMissing(cells)) {
            iterate(cells, progress);
        }
    }

    private String path() {
        List<String> labels = new ArrayList<>();
        uncut.stream()
                .limit(MOST_LINKS_SHOWN)
                .forEach(step -> labels.add(link(step).slot().label()));
        if (uncut.size() > MOST_LINKS_SHOWN) {
            labels.add(uncut.size() - MOST_LINKS_SHOWN + " more");
        }
        labels.add(labels.get(0));
        return String.join(" ← ", labels);
    }

    /** Trouble from outside the loop keeps its own origin. */
    private boolean failIfAnyGivenIsMissing(Cell[] cells) {
        for (int member : members) {
            for (int need : plan.needs(member)) {
                if (cells[need] instanceof Value.Missing missing) {
                    fail(cells, List.of(marked[0]), step -> missing);
                    return true;
                }
            }
        }
        return false;
    }

    private void iterate(Cell[] cells, Progress progress) {
        List<Amount> starts = new ArrayList<>();
        for (int step : marked) {
            Value start = startOf(link(step));
            if (!(start instanceof Value.Quantity quantity)) {
                fail(cells, List.of(step), each -> start);
                return;
            }
            starts.add(quantity.amount());
        }
        Passes passes = new Passes(cells, starts, progress);
        Optional<double[]> solution = FixedPoint.find(
                passes::round, starts.stream().mapToDouble(Amount::value).toArray());
        if (solution.isPresent()) {
            passes.settle(solution.get());
        } else if (passes.completed == 0) {
            fail(cells, List.of(marked[0]), step -> passes.failureAtStart());
        } else {
            failAtMarked(
                    cells,
                    Cause.Type.NO_RESULT,
                    Message.of("The loop did not converge. It may have no solution, or need a nearer start value."));
        }
    }

    private static Value startOf(LinkStep link) {
        Slot slot = link.slot();
        String typed = link.start().orElseThrow();
        Value start = slot.read(
                typed.isBlank() ? slot.field().flatMap(Field::defaultText).orElse("") : typed);
        return switch (start) {
            case Value.Quantity quantity -> quantity;
            case Value.Word word -> slot.invalid("to iterate, it must be a number and have a start value.");
            case Value.Missing(Cause cause) -> slot.invalid("its start value is unusable: {}", cause.reason());
        };
    }

    private void failAtMarked(Cell[] cells, Cause.Type type, Message reason) {
        fail(
                cells,
                Arrays.stream(marked).boxed().toList(),
                step -> link(step).slot().fault(type, reason));
    }

    /** Leaves no number anywhere in the loop. The links that are not to blame point to the first that is. */
    private void fail(Cell[] cells, List<Integer> blamed, Function<Integer, Value> fault) {
        Value first = fault.apply(blamed.get(0));
        for (int member : members) {
            boolean passesOn = plan.step(member) instanceof LinkStep || plan.step(member) instanceof GoalStep.Solved;
            cells[member] = passesOn ? first : null;
        }
        blamed.forEach(step -> cells[step] = fault.apply(step));
        for (int member : members) {
            if (cells[member] == null) {
                cells[member] = plan.step(member).calculate(plan.given(member, cells));
            }
        }
    }

    /** The passes round the loop of one iteration. */
    private final class Passes {
        private final Cell[] cells;
        private final List<Amount> starts;
        private final Progress progress;
        private List<Cause> doubts = List.of();
        private Value.Missing failure;
        private int completed;

        Passes(Cell[] cells, List<Amount> starts, Progress progress) {
            this.cells = cells;
            this.starts = starts;
            this.progress = progress;
        }

        /** What the marked links come to when they are taken to have these values. */
        Optional<double[]> round(double[] guess) {
            List<Value> values = pass(guess);
            for (int i = 0; i < marked.length; i++) {
                Value value = values.get(i) instanceof Value.Word
                        ? link(marked[i]).slot().invalid("only a number can iterate.")
                        : values.get(i);
                if (value instanceof Value.Missing missing) {
                    failure = missing;
                    return Optional.empty();
                }
            }
            completed++;
            return Optional.of(values.stream().mapToDouble(Value::number).toArray());
        }

        private List<Value> pass(double[] guess) {
            for (int i = 0; i < marked.length; i++) {
                Value value = new Value.Quantity(starts.get(i).kind().of(guess[i]), doubts);
                cells[marked[i]] = link(marked[i]).slot().admit(value);
            }
            for (int step : order) {
                progress.checkCancelled();
                cells[step] = plan.step(step).calculate(plan.given(step, cells));
            }
            return Arrays.stream(marked)
                    .mapToObj(step -> cells[step] instanceof Value.Missing impossible
                            ? impossible
                            : link(step).unchecked(plan.given(step, cells)))
                    .toList();
        }

        /** Sends round what is doubtful at the solution, though not what was so on the way to it. */
        void settle(double[] solution) {
            for (Value value : pass(solution)) {
                doubts = Cause.merge(doubts, value.causes());
            }
            if (!doubts.isEmpty()) {
                pass(solution);
            }
        }

        Value failureAtStart() {
            Cause cause = failure.cause();
            Message reason = Message.of("{} (The loop cannot be calculated at its start value.)", cause.reason());
            return new Value.Missing(
                    new Cause(cause.type(), cause.ownerId(), cause.ownerName(), cause.field(), reason));
        }
    }
}
