package org.phasebench.units.expression;

/** Powers, with those that correlations use most done by multiplying and by square roots. */
final class Powers {
    private static final int MOST_QUARTERS = 16;

    private Powers() {}

    static Node of(Node base, Node exponent) {
        if (exponent instanceof Node.Constant constant) {
            double quarters = 4 * constant.value();
            if (quarters == Math.rint(quarters) && quarters != 0 && Math.abs(quarters) <= MOST_QUARTERS) {
                Node positive = inQuarters(base, (int) Math.abs(quarters));
                return quarters > 0 ? positive : Product.of(new Node.Constant(1), positive, true);
            }
        }
        return new Node() {
            @Override
            double compute(double[] slots, Host host) {
                double x = base.value(slots, host);
                return Double.isNaN(x) ? x : Math.pow(x, exponent.value(slots, host));
            }
        };
    }

    private static Node inQuarters(Node base, int quarters) {
        if (base instanceof Node.Slot && quarters % 4 == 0) {
            return quarters == 4 ? base : Product.of(inQuarters(base, quarters - 4), base, false);
        }
        if (quarters <= 2) {
            return new Node.Root(base, quarters == 1);
        }
        return new Node() {
            @Override
            double compute(double[] slots, Host host) {
                double x = base.value(slots, host);
                double whole = switch (quarters / 4) {
                    case 0 -> 1;
                    case 1 -> x;
                    case 2 -> x * x;
                    case 3 -> x * x * x;
                    default -> x * x * (x * x);
                };
                return switch (quarters % 4) {
                    case 0 -> whole;
                    case 1 -> whole * Math.sqrt(Math.sqrt(x));
                    case 2 -> whole * Math.sqrt(x);
                    default -> whole * Math.sqrt(x) * Math.sqrt(Math.sqrt(x));
                };
            }
        };
    }
}
