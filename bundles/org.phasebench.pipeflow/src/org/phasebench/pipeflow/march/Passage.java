package org.phasebench.pipeflow.march;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The nodes of a march in the direction of flow. If it choked, they are only those that were reached. */
public record Passage(List<Node> nodes, boolean choked) {
    public Node inlet() {
        return nodes.getFirst();
    }

    public Node outlet() {
        return nodes.getLast();
    }

    /** Along the tube, by trapezoids. */
    public double integral(ToDoubleFunction<Node> integrand) {
        double sum = 0;
        for (int i = 1; i < nodes.size(); i++) {
            Node a = nodes.get(i - 1);
            Node b = nodes.get(i);
            sum += (b.position() - a.position()) * (integrand.applyAsDouble(a) + integrand.applyAsDouble(b)) / 2;
        }
        return sum;
    }
}
