package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Progress;

/**
 * Varies some inputs or parameters and watches other values, however many links away. Only what lies between them is
 * calculated for each point. One probe may be used from many threads at once.
 */
public final class Probe {
    private final Plan plan;
    private final Cell[] base;
    private final int[] varied;
    private final int[] watched;
    private final List<Kind> kinds = new ArrayList<>();

    private Probe(ProjectSnapshot snapshot, List<Key> variedKeys, List<Key> watchedKeys, Progress progress) {
        List<Key> wanted = new ArrayList<>(variedKeys);
        wanted.addAll(watchedKeys);
        plan = new Plan(new Planner(snapshot, Detail.NUMBERS, Set.copyOf(variedKeys), Map.of()), wanted);
        base = plan.run(progress);
        varied = variedKeys.stream().mapToInt(plan::numberOf).toArray();
        watched = watchedKeys.stream().mapToInt(plan::numberOf).toArray();
        for (int step : varied) {
            Slot slot = slotOf(step);
            kinds.add(slot.kind()
                    .orElseThrow(() -> new InvalidInput(slot.label(), "it is not a number, so it cannot be varied.")));
        }
    }

    /**
     * A varied input loses its link, and its either-or alternatives are left blank.
     *
     * @throws InvalidInput if an address names nothing, or what is varied is no number
     */
    public static Probe of(ProjectSnapshot snapshot, List<Address> varied, List<Address> watched, Progress progress) {
        ProjectSnapshot freed = snapshot;
        for (Address address : varied) {
            freed = freed.withUnchecked(address, "1");
        }
        Names names = freed.names();
        return new Probe(
                freed,
                varied.stream().map(names::settable).toList(),
                watched.stream().map(names::readable).toList(),
                progress);
    }

    /** Of the varied values. */
    public List<Kind> kinds() {
        return List.copyOf(kinds);
    }

    /** @param values in SI, one for each varied address */
    public List<Value> at(double... values) {
        if (values.length != varied.length) {
            throw new IllegalArgumentException(varied.length + " values are varied, not " + values.length);
        }
        Cell[] cells = new Cell[base.length];
        for (int i = 0; i < varied.length; i++) {
            cells[varied[i]] =
                    slotOf(varied[i]).admit(new Value.Quantity(kinds.get(i).of(values[i]), List.of()));
        }
        plan.run(cells, base, base, Progress.NONE);
        Value[] seen = new Value[watched.length];
        Arrays.setAll(seen, i -> (Value) cells[watched[i]]);
        return List.of(seen);
    }

    private Slot slotOf(int step) {
        if (plan.step(step) instanceof Step.Typed typed) {
            return typed.slot();
        }
        Cause cause = ((Value) base[step]).causes().get(0);
        throw new InvalidInput(cause.ownerName(), "{}", cause.reason());
    }
}
