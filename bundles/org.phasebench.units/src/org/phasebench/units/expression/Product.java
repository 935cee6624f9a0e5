package org.phasebench.units.expression;

import java.util.ArrayList;
import java.util.List;

/** A whole run of factors and divisors as one node, with its constants gathered and at most one division. */
final class Product extends Node {
    private final Side above;
    private final Side below;
    private final boolean divides;

    private Product(Side above, Side below) {
        this.above = above;
        this.below = below;
        divides = below.constant != 1 || !below.factors.isEmpty();
    }

    static Product of(Node left, Node right, boolean divide) {
        Product a = of(left);
        Product b = of(right);
        return new Product(a.above.times(divide ? b.below : b.above), a.below.times(divide ? b.above : b.below));
    }

    private static Product of(Node node) {
        return switch (node) {
            case Product product -> product;
            case Constant constant -> new Product(new Side(constant.value(), List.of()), Side.ONE);
            default -> new Product(new Side(1, List.of(node)), Side.ONE);
        };
    }

    @Override
    double compute(double[] slots, Host host) {
        double product = above.timesSlots(slots);
        if (above.first != null) {
            product *= above.first.compute(slots, host);
            if (above.second != null) {
                product *= above.second.compute(slots, host);
                product = above.others == null ? product : above.timesOthers(product, slots, host);
            }
        }
        if (!divides) {
            return product;
        }
        double divisor = below.timesSlots(slots);
        if (below.first != null) {
            divisor *= below.first.compute(slots, host);
            if (below.second != null) {
                divisor *= below.second.compute(slots, host);
                divisor = below.others == null ? divisor : below.timesOthers(divisor, slots, host);
            }
        }
        return product / divisor;
    }

    /** The first few factors are held in fields: setting up a loop for them costs more than multiplying them. */
    private static final class Side {
        static final Side ONE = new Side(1, List.of());
        private static final int MOST_SLOTS = 5;

        private final double constant;
        private final List<Node> factors;
        private final int a;
        private final int b;
        private final int c;
        private final int d;
        private final int e;
        private final Node first;
        private final Node second;
        private final Node[] others;

        Side(double constant, List<Node> factors) {
            this.constant = constant;
            this.factors = factors;
            int[] indices = {-1, -1, -1, -1, -1};
            int count = 0;
            List<Node> nodes = new ArrayList<>();
            for (Node factor : factors) {
                if (factor instanceof Slot slot && count < MOST_SLOTS) {
                    indices[count++] = slot.index();
                } else {
                    nodes.add(factor);
                }
            }
            a = indices[0];
            b = indices[1];
            c = indices[2];
            d = indices[3];
            e = indices[4];
            first = nodes.isEmpty() ? null : nodes.get(0);
            second = nodes.size() < 2 ? null : nodes.get(1);
            others = nodes.size() < 3 ? null : nodes.subList(2, nodes.size()).toArray(new Node[0]);
        }

        Side times(Side other) {
            List<Node> all = new ArrayList<>(factors);
            all.addAll(other.factors);
            return new Side(constant * other.constant, all);
        }

        double timesSlots(double[] slots) {
            if (b < 0) {
                return a < 0 ? constant : constant * slots[a];
            }
            double product = constant * slots[a] * slots[b];
            if (d < 0) {
                return c < 0 ? product : product * slots[c];
            }
            product *= slots[c] * slots[d];
            return e < 0 ? product : product * slots[e];
        }

        double timesOthers(double start, double[] slots, Host host) {
            double product = start;
            for (Node other : others) {
                product *= other.value(slots, host);
            }
            return product;
        }
    }
}
