package org.phasebench.units.expression;

import org.phasebench.units.expression.Node.Constant;

/** Makes nodes, folding constants and choosing the cheapest form. */
final class Nodes {
    private static final double[] NO_SLOTS = {};

    private Nodes() {}

    static Node binary(Operator operator, Node left, Node right) {
        if (left instanceof Constant a && right instanceof Constant b) {
            return new Constant(operator.apply(a.value(), b.value()));
        }
        return switch (operator) {
            case TIMES, OVER -> Product.of(left, right, operator == Operator.OVER);
            case PLUS, MINUS -> new Node.Sum(left, operator == Operator.PLUS ? 1 : -1, right);
            case POWER -> Powers.of(left, right);
            case AND -> choose(left, right, new Constant(0));
            case OR -> choose(left, new Constant(1), right);
            default ->
                new Node() {
                    @Override
                    double compute(double[] slots, Host host) {
                        return operator.apply(left.value(slots, host), right.value(slots, host));
                    }
                };
        };
    }

    static Node apply(Builtin function, Node argument) {
        if (argument instanceof Constant constant) {
            return new Constant(function.apply(constant.value()));
        }
        return new Node() {
            @Override
            double compute(double[] slots, Host host) {
                return function.apply(argument.value(slots, host));
            }
        };
    }

    static Node extreme(boolean largest, Node left, Node right) {
        Node node = new Node() {
            @Override
            double compute(double[] slots, Host host) {
                double a = left.value(slots, host);
                double b = right.value(slots, host);
                return largest ? Math.max(a, b) : Math.min(a, b);
            }
        };
        return left instanceof Constant && right instanceof Constant ? new Constant(node.value(NO_SLOTS, null)) : node;
    }

    /** Only the branch that is taken is calculated. */
    static Node choose(Node condition, Node then, Node otherwise) {
        if (condition instanceof Constant constant) {
            return constant.value() == 0 ? otherwise : then;
        }
        return new Node() {
            @Override
            double compute(double[] slots, Host host) {
                double truth = condition.value(slots, host);
                return Double.isNaN(truth) ? truth : (truth == 0 ? otherwise : then).value(slots, host);
            }
        };
    }

    /** Turns a word's index in one list into its index in another. */
    static Node translate(Node word, int[] indices) {
        if (word instanceof Constant constant) {
            return new Constant(indices[(int) constant.value()]);
        }
        return new Node() {
            @Override
            double compute(double[] slots, Host host) {
                double index = word.value(slots, host);
                return index >= 0 && index < indices.length ? indices[(int) index] : Double.NaN;
            }
        };
    }

    static Node call(int function, Node first, Node second) {
        return new Node() {
            @Override
            double compute(double[] slots, Host host) {
                return host.call(function, first.value(slots, host), second.value(slots, host));
            }
        };
    }
}
