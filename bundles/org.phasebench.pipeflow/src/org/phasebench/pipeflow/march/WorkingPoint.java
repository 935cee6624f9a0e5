package org.phasebench.pipeflow.march;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.physics.Roots;

/** Finds the liquid velocity at which a riser that is driven by buoyancy uses up its head. */
public final class WorkingPoint {
    public static final double SLOWEST = 0.001;
    public static final String SEARCH =
            "-- w is raised from 1 mm/s by factors of 1.5, and the first change from surplus "
                    + "to deficit is refined. A choked riser counts as a deficit.";

    private static final double FASTEST = 20;
    private static final double FACTOR = 1.5;
    /** As shares of the head of a full riser: a surplus that counts as none, and one that is too large for a root. */
    private static final double BALANCED = 1e-9;

    private static final double UNBALANCED = 0.01;

    /** A riser at one velocity, with the pressure that is left over at its foot: NaN if it choked. */
    public record Trial(double velocity, March march, Passage passage, double surplus) {}

    private final DoubleFunction<Trial> riser;
    private final double head;
    private Trial last;

    private WorkingPoint(DoubleFunction<Trial> riser, double head) {
        this.riser = riser;
        this.head = head;
    }

    /**
     * @param above the velocity up to which no trial is made
     * @param head the weight of the riser full of liquid, on a unit area
     * @return empty if there is a deficit at every velocity
     */
    public static Optional<Trial> find(DoubleFunction<Trial> riser, double above, double head) {
        return new WorkingPoint(riser, head).scan(above);
    }

    private Optional<Trial> scan(double above) {
        double low = Double.NaN;
        double atLow = Double.NaN;
        NoResult refusal = null;
        for (double velocity = SLOWEST; velocity < FASTEST; velocity *= FACTOR) {
            double surplus;
            try {
                surplus = velocity > above ? surplus(velocity) : Double.NaN;
            } catch (NoResult e) {
                // A method may decline a trial far from the answer. That matters only if a root may hide there.
                if (refusal == null && (last == null || atLow > 0)) {
                    refusal = e;
                }
                continue;
            }
            if (surplus > 0) {
                low = velocity;
                atLow = surplus;
            } else if (atLow > 0) {
                return Optional.of(
                        balanced(Roots.between("the velocity", this::surplus, low, atLow, velocity, surplus)));
            }
        }
        if (refusal != null) {
            throw refusal;
        }
        if (atLow > 0) {
            throw new NoResult("There is still head to spare at {}, the most that is tried.", Kind.VELOCITY.of(low));
        }
        return Optional.empty();
    }

    private Trial balanced(double velocity) {
        Trial trial = last.velocity == velocity ? last : riser.apply(velocity);
        if (!(Math.abs(trial.surplus) <= UNBALANCED * head)) {
            throw new NoResult(
                    "No steady flow balances the head: at {} the riser is choked, or its method jumps.",
                    Kind.VELOCITY.of(velocity));
        }
        return trial;
    }

    private double surplus(double velocity) {
        last = riser.apply(velocity);
        double surplus = last.passage.choked() ? -head : last.surplus;
        return Math.abs(surplus) < BALANCED * head ? 0 : surplus;
    }
}
