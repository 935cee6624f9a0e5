package org.phasebench.pipeflow.march;

import static org.phasebench.physics.Powers.square;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;

/** Follows the pressure along a tube from either end. */
public final class March {
    /** The void fraction up to which a stretch of a tube counts as liquid when the range is judged. */
    private static final double NEARLY_LIQUID = 0.1;
    /** The share of the critical velocity from which the user is warned. */
    private static final double NEARLY_CHOKED = 0.7;

    private final Pipe pipe;
    private final Medium medium;
    private final Sections sections;
    private final Context context;

    public March(Pipe pipe, Medium medium, Pair pair, Context context) {
        this.pipe = pipe;
        this.medium = medium;
        this.context = context;
        sections = new Sections(pipe, medium, pair, context);
    }

    public Passage fromInlet(double pressure) {
        List<Node> nodes = nodes(0, pipe.length(), pressure);
        return new Passage(nodes, nodes.size() <= pipe.steps());
    }

    public Passage fromOutlet(double pressure) {
        List<Node> nodes = nodes(pipe.length(), 0, pressure);
        return new Passage(nodes.reversed(), nodes.size() <= pipe.steps());
    }

    private List<Node> nodes(double start, double end, double pressure) {
        List<Node> nodes = new ArrayList<>(pipe.steps() + 1);
        Node node = pressure >= medium.lowestPressure() ? sections.at(start, pressure) : null;
        for (int i = 1; node != null; i++) {
            nodes.add(node);
            if (i > pipe.steps()) {
                break;
            }
            Step step = new Step(sections, node, start + (end - start) * i / pipe.steps(), medium.lowestPressure());
            Node next = i < 3
                    ? null
                    : step.near(3 * (node.pressure() - nodes.get(i - 2).pressure())
                            + nodes.get(i - 3).pressure());
            node = next == null ? step.bracketed() : next;
        }
        return nodes;
    }

    /** Takes a whole passage as the answer: judges its range, passes on its warnings and traces its profiles. */
    public void accept(Passage passage) {
        medium.confirm(passage, context);
        // A broken limit is reported once, with its first value: let that be the one at the most gas.
        passage.nodes().stream()
                .filter(Node::hasBothPhases)
                .max(Comparator.comparingDouble(Node::voidFraction))
                .ifPresent(sections::judge);
        for (Node node : passage.nodes()) {
            if (node.hasBothPhases() && node.voidFraction() > NEARLY_LIQUID) {
                sections.judge(node);
            }
            Profiles.trace(node, context);
        }
        if (context.explains()) {
            warnOfChoking(passage.outlet());
        }
    }

    /** The flow chokes where the momentum flux rises as fast as the pressure falls. */
    private void warnOfChoking(Node outlet) {
        double fall = Math.min(1e-5 * outlet.pressure(), outlet.pressure() - medium.lowestPressure());
        double rise = sections.at(outlet.position(), outlet.pressure() - fall).momentum()
                - sections.at(outlet.position(), outlet.pressure()).momentum();
        if (rise > square(NEARLY_CHOKED) * fall) {
            context.warn(
                    "At the outlet the flow has {} of the velocity at which this method has it choked, so the "
                            + "result is uncertain.",
                    Kind.PERCENTAGE.of(Math.sqrt(rise / fall)));
        }
    }
}
