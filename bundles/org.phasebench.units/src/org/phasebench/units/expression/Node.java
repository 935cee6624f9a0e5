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
