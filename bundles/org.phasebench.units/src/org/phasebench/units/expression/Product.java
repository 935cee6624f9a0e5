package org.phasebench.units.expression;

import java.util.Arrays;

/** A whole run of factors and divisors as one node, with its constants gathered and a single division. */
final class Product extends Node {
    private final Side above;
    private final Side below;

    private Product(Side above, Side below) {
        this.above = above;
        this.below = below;
    }

    static Product of(Node left, Node right, boolean divide) {
        Product a = of(left);
        Product b = of(right);
        return new Product(a.above.times(divide ? b.below : b.above), a.below.times(divide ? b.above : b.below));
    }

    private static Product of(Node node) {
        return switch (node) {
            case Product product -> product;
            case Constant constant -> new Product(new Side(constant.value(), new int[0], new Node[0]), Side.ONE);
            case Slot slot -> new Product(new Side(1, new int[] {slot.index()}, new Node[0]), Side.ONE);
            default -> new Product(new Side(1, new int[0], new Node[] {node}), Side.ONE);
        };
    }

    @Override
    double compute(double[] slots, Host host) {
        return above.value(slots, host) / below.value(slots, host);
    }

    private record Side(double constant, int[] indices, Node[] nodes) {
        static final Side ONE = new Side(1, new int[0], new Node[0]);

        Side times(Side other) {
            int[] allIndices = Arrays.copyOf(indices, indices.length + other.indices.length);
            System.arraycopy(other.indices, 0, allIndices, indices.length, other.indices.length);
            Node[] allNodes = Arrays.copyOf(nodes, nodes.length + other.nodes.length);
            System.arraycopy(other.nodes, 0, allNodes, nodes.length, other.nodes.length);
            return new Side(constant * other.constant, allIndices, allNodes);
        }

        double value(double[] slots, Host host) {
            double product = constant;
            for (int index : indices) {
                product *= slots[index];
            }
            for (Node node : nodes) {
                product *= node.compute(slots, host);
            }
            return product;
        }
    }
}
