package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Progress;

/** The steps that some keys need, numbered and in order. It never changes; results are kept in arrays beside it. */
final class Plan {
    /** Steps that are run together: one, or all of a loop. */
    private record Group(int[] members, Optional<Loop> loop) {}

    private final Map<Key, Integer> numbers = new HashMap<>();
    private final List<Key> keys = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final int[][] needs;
    private final int[] groupSize;

    Plan(Planner planner, List<Key> wanted) {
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
        groupSize = new int[needs.length];
        for (int[] members : Components.of(needs)) {
            boolean loop = Components.isLoop(members, needs);
            groups.add(new Group(members, loop ? Optional.of(new Loop(this, members)) : Optional.empty()));
            for (int member : members) {
                groupSize[member] = members.length;
            }
        }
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

    /** Runs only the steps that differ from the earlier plan's, and those whose needs then come out differently. */
    Cell[] runAfter(Plan earlierPlan, Cell[] earlierCells, Progress progress) {
        Cell[] earlier = new Cell[needs.length];
        Cell[] reusable = new Cell[needs.length];
        for (int i = 0; i < needs.length; i++) {
            Integer old = earlierPlan.numbers.get(keys.get(i));
            if (old != null) {
                earlier[i] = earlierCells[old];
                boolean same = earlierPlan.groupSize[old] == groupSize[i]
                        && earlierPlan.steps.get(old).equals(steps.get(i));
                reusable[i] = same ? earlier[i] : null;
            }
        }
        return run(new Cell[needs.length], earlier, reusable, progress);
    }

    /**
     * @param cells filled in, but for those that are set already
     * @param earlier what each key came to before, or null
     * @param reusable the same, but null where the step itself has changed
     */
    Cell[] run(Cell[] cells, Cell[] earlier, Cell[] reusable, Progress progress) {
        for (int done = 0; done < groups.size(); done++) {
            Group group = groups.get(done);
            int first = group.members()[0];
            if (cells[first] != null) {
                continue;
            }
            boolean reuse = isUnchanged(group, cells, earlier, reusable);
            if (!reuse) {
                progress.checkCancelled();
                progress.report(done, groups.size());
                if (group.loop().isPresent()) {
                    group.loop().get().run(cells, progress);
                } else {
                    cells[first] = steps.get(first).calculate(given(first, cells));
                }
            }
            for (int member : group.members()) {
                // Keeping the very same object is what tells the steps further down that nothing has changed.
                if (reuse || cells[member] instanceof Value value && value.equals(earlier[member])) {
                    cells[member] = earlier[member];
                }
            }
        }
        return cells;
    }

    private boolean isUnchanged(Group group, Cell[] cells, Cell[] earlier, Cell[] reusable) {
        for (int member : group.members()) {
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
