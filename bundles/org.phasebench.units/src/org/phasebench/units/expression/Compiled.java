package org.phasebench.units.expression;

import java.util.List;
import org.phasebench.units.expression.Syntax.Reference;

/** A checked expression, ready to calculate. It is immutable, so threads may share it. */
public final class Compiled {
    private static final Host NO_HOST = (function, first, second) -> {
        throw new IllegalStateException("this expression calls a function, so it needs a host");
    };

    /** A comparison of two quantities, with each side apart so that a margin can be shown. */
    public record Comparison(Syntax.Binary syntax, Compiled left, Compiled right) {
        /** How far it is on the passing side, in SI; negative when it fails. */
        public double margin(double[] slots) {
            double excess = left.evaluate(slots) - right.evaluate(slots);
            return switch (syntax.operator()) {
                case LESS, AT_MOST -> -excess;
                case EQUAL -> -Math.abs(excess);
                case UNEQUAL -> Math.abs(excess);
                default -> excess;
            };
        }
    }

    private final Node node;
    private final Type type;
    private final List<Reference> references;
    private final List<Comparison> comparisons;

    Compiled(Node node, Type type, List<Reference> references, List<Comparison> comparisons) {
        this.node = node;
        this.type = type;
        this.references = List.copyOf(references);
        this.comparisons = List.copyOf(comparisons);
    }

    public Type type() {
        return type;
    }

    /** The references that were bound to slots, in the order of the text. Bare words and pi are not among them. */
    public List<Reference> references() {
        return references;
    }

    /** The comparisons of quantities that must all hold: the expression itself, or its parts joined by "and". */
    public List<Comparison> comparisons() {
        return comparisons;
    }

    public boolean isConstant() {
        return node instanceof Node.Constant;
    }

    /** The value as its {@link Type} holds it. The caller must check that it is finite, whatever the type. */
    public double evaluate(double[] slots) {
        return node.value(slots, NO_HOST);
    }

    public double evaluate(double[] slots, Host host) {
        return node.value(slots, host);
    }
}
