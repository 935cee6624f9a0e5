package org.phasebench.units.expression;

/** A step of a calculation. An abstract class, since a virtual call costs less than one through an interface. */
abstract class Node {
    abstract double compute(double[] slots, Host host);

    /** Half of all nodes are leaves, which are read here without a call. */
    final double value(double[] slots, Host host) {
        if (this instanceof Slot slot) {
            return slots[slot.index];
        }
        return this instanceof Constant constant ? constant.value : compute(slots, host);
    }

    static final class Sum extends Node {
        private final Node left;
        private final double sign;
        private final Node right;

        Sum(Node left, double sign, Node right) {
            this.left = left;
            this.sign = sign;
            this.right = right;
        }

        @Override
        double compute(double[] slots, Host host) {
            return left.value(slots, host) + sign * right.value(slots, host);
        }
    }

    /** A square root or a fourth root. */
    static final class Root extends Node {
        private final Node base;
        private final boolean fourth;

        Root(Node base, boolean fourth) {
            this.base = base;
            this.fourth = fourth;
        }

        @Override
        double compute(double[] slots, Host host) {
            double root = Math.sqrt(base.value(slots, host));
            return fourth ? Math.sqrt(root) : root;
        }
    }

    static final class Constant extends Node {
        private final double value;

        Constant(double value) {
            this.value = value;
        }

        double value() {
            return value;
        }

        @Override
        double compute(double[] slots, Host host) {
            return value;
        }
    }

    static final class Slot extends Node {
        private final int index;

        Slot(int index) {
            this.index = index;
        }

        int index() {
            return index;
        }

        @Override
        double compute(double[] slots, Host host) {
            return slots[index];
        }
    }
}
