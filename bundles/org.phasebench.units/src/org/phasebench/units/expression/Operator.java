package org.phasebench.units.expression;

/** What may stand between two values. Yes and no are 1 and 0. */
public enum Operator {
    OR("or"),
    AND("and"),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    EQUAL("=="),
    UNEQUAL("!="),
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    OVER("/"),
    POWER("^");

    /** Values closer than this share are equal: 0.07 and 7 % may differ in their last bit. */
    private static final double ROUNDING = 1e-14;

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** NaN in gives NaN out, even of a comparison, so that a failed step never silently picks a branch. */
    double apply(double left, double right) {
        if (Double.isNaN(left) || Double.isNaN(right)) {
            return Double.NaN;
        }
        return switch (this) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case OVER -> left / right;
            case POWER -> Math.pow(left, right);
            case OR -> Math.max(left, right);
            case AND -> Math.min(left, right);
            case LESS -> left < right && !same(left, right) ? 1 : 0;
            case AT_MOST -> left < right || same(left, right) ? 1 : 0;
            case GREATER -> left > right && !same(left, right) ? 1 : 0;
            case AT_LEAST -> left > right || same(left, right) ? 1 : 0;
            case EQUAL -> same(left, right) ? 1 : 0;
            case UNEQUAL -> same(left, right) ? 0 : 1;
        };
    }

    private static boolean same(double left, double right) {
        return left == right || Math.abs(left - right) < ROUNDING * Math.abs(left);
    }
}
