package org.phasebench.api;

/**
 * A quantity inside a method that is neither input nor output: a dimensionless group, a step that a checker wants to
 * see, a coordinate of a profile. Variables are told apart by identity, so keep each in a constant.
 */
public final class Variable {
    private final String symbol;
    private final String label;
    private final Kind kind;

    /**
     * @param symbol as in the method's equations, such as {@code Pr_L}
     * @param label in words, such as "Liquid Prandtl number"
     */
    public Variable(String symbol, String label, Kind kind) {
        this.symbol = symbol;
        this.label = label;
        this.kind = kind;
    }

    public static Variable number(String symbol, String label) {
        return new Variable(symbol, label, Kind.NUMBER);
    }

    public String symbol() {
        return symbol;
    }

    public String label() {
        return label;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
