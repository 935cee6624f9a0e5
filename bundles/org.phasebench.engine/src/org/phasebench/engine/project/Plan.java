package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Progress;

/** The steps that some keys need, numbered and in order. It never changes; results are kept in arrays beside it. */
final class Plan {
    private final Map<Key, Integer> numbers;
    private final List<Key> keys;
    private final List<Step> steps;
    /** The steps that are run together: one, or all of a loop. */
    private final List<int[]> groups;

    private final int[][] needs;
    private final int[] groupSize;
    /** By the number of the first member. */
    private final Map<Integer, Loop> loops = new HashMap<>();

    Plan(Planner planner, List<Key> wanted) {
        numbers = HashMap.newHashMap(2 * wanted.size());
        keys = new ArrayList<>();
        steps = new ArrayList<>();
        wanted.forEach(this::enrol);
        List<int[]> edges = new ArrayList<>();
        for (int next = 0; next < keys.size(); next++) {
            Step step = planner.stepOf(keys.get(next));
            int[] needed = new int[step.needs().size()];
            for (int i = 0; i < needed.length; i++) {
                needed[i] = enrol(step.needs().get(i));
            }
            steps.add(step);
            edges.add(needed);
        }
        needs = edges.toArray(new int[0][]);
        groups = Components.of(needs);
        groupSize = new int[needs.length];
        for (int[] members : groups) {
            for (int member : members) {
                groupSize[member] = members.length;
            }
        }
        findLoops();
    }

    private Plan(Plan shape, List<Step> steps) {
        this.steps = steps;
        numbers = shape.numbers;
        keys = shape.keys;
        groups = shape.groups;
        needs = shape.needs;
        groupSize = shape.groupSize;
        findLoops();
    }

    private void findLoops() {
        for (int[] members : groups) {
            if (Components.isLoop(members, needs)) {
                loops.put(members[0], new Loop(this, members));
            }
        }
    }

    /** With new steps for some cases or parameters. Empty if one has other needs, which may change the order. */
    Optional<Plan> withStepsOf(Set<String> owners, Planner planner) {
        List<Step> changed = new ArrayList<>(steps);
        for (int i = 0; i < needs.length; i++) {
            if (owners.contains(keys.get(i).ownerId())) {
                changed.set(i, planner.stepOf(keys.get(i)));
                if (!changed.get(i).needs().equals(steps.get(i).needs())) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new Plan(this, changed));
    }

    /** Calculates just what one value needs. */
    static Value valueOf(ProjectSnapshot snapshot, Key key) {
        Plan plan = new Plan(new Planner(snapshot, Detail.MESSAGES, Set.of(), Map.of()), List.of(key));
        return (Value) plan.run(Progress.NONE)[plan.numberOf(key)];
    }

    private int enrol(Key key) {
        Integer known = numbers.putIfAbsent(key, keys.size());
        if (known != null) {
            return known;
        }
        keys.add(key);
        return keys.size() - 1;
    }

    boolean has(Key key) {
        return numbers.containsKey(key);
    }

    int numberOf(Key key) {
        return numbers.get(key);
    }

    Key key(int number) {
        return keys.get(number);
    }

    Step step(int number) {
        return steps.get(number);
    }

    int[] needs(int number) {
        return needs[number];
    }

    Cell[] run(Progress progress) {
        return run(new Cell[needs.length], new Cell[needs.length], new Cell[needs.length], progress);
    }

    /**
     * Runs only the steps that differ from the earlier plan's, and those whose needs then come out differently.
     *
     * @param changedOwners is given the id of each case or parameter with a result that is new
     */
    Cell[] runAfter(Plan earlierPlan, Cell[] earlierCells, Set<String> changedOwners, Progress progress) {
        Cell[] earlier = new Cell[needs.length];
        Cell[] reusable = new Cell[needs.length];
        for (int i = 0; i < needs.length; i++) {
            int old = earlierPlan.keys == keys ? i : earlierPlan.numbers.getOrDefault(keys.get(i), -1);
            if (old >= 0) {
                earlier[i] = earlierCells[old];
                boolean same = earlierPlan.groupSize[old] == groupSize[i]
                        && Objects.equals(earlierPlan.steps.get(old), steps.get(i));
                reusable[i] = same ? earlier[i] : null;
            }
        }
        Cell[] cells = run(new Cell[needs.length], earlier, reusable, progress);
        for (int i = 0; i < needs.length; i++) {
            if (cells[i] != earlier[i]) {
                changedOwners.add(keys.get(i).ownerId());
            }
        }
        return cells;
    }

    /**
     * @param cells filled in, but for those that are set already
     * @param earlier what each key came to before, or null
     * @param reusable the same, but null where the step itself has changed
     */
    Cell[] run(Cell[] cells, Cell[] earlier, Cell[] reusable, Progress progress) {
        for (int done = 0; done < groups.size(); done++) {
            int[] group = groups.get(done);
            int first = group[0];
            if (cells[first] != null) {
                continue;
            }
            boolean reuse = isUnchanged(group, cells, earlier, reusable);
            if (!reuse) {
                progress.checkCancelled();
                progress.report(done, groups.size());
                if (Components.isLoop(group, needs)) {
                    loops.get(first).run(cells, progress);
                } else {
                    cells[first] = steps.get(first).calculate(given(first, cells));
                }
            }
            for (int member : group) {
                // Keeping the very same object is what tells the steps further down that nothing has changed.
                if (reuse || isSameValue(cells[member], earlier[member])) {
                    cells[member] = earlier[member];
                }
            }
        }
        return cells;
    }

    /** The numbers first, since comparing the messages of two values takes far longer. */
    private static boolean isSameValue(Cell now, Cell earlier) {
        return now instanceof Value value
                && earlier instanceof Value old
                && Double.compare(value.number(), old.number()) == 0
                && value.equals(old);
    }

    private boolean isUnchanged(int[] group, Cell[] cells, Cell[] earlier, Cell[] reusable) {
        for (int member : group) {
            if (reusable[member] == null) {
                return false;
            }
            for (int need : needs[member]) {
                if (cells[need] != null && cells[need] != earlier[need]) {
                    return false;
                }
            }
        }
        return true;
    }

    List<Cell> given(int number, Cell[] cells) {
        Cell[] given = new Cell[needs[number].length];
        for (int i = 0; i < given.length; i++) {
            given[i] = cells[needs[number][i]];
        }
        return Arrays.asList(given);
    }
}
