package org.phasebench.engine.project;

/** What a user enters for an input, a parameter or a limit. Text that cannot be read is kept, and shown as a fault. */
public sealed interface Entry {
    /** A bare number is SI. Empty text leaves an optional input blank. */
    static Entry typed(String text) {
        return new Typed(text.strip());
    }

    /** @param bareUnit the unit that the field shows, which is written into the text if that is a bare number */
    static Entry typed(String text, String bareUnit) {
        return new Typed(TypedText.withUnit(text, bareUnit));
    }

    static Entry link(String expression) {
        return new Linked(expression.strip(), false, "");
    }

    /** @param start the first guess, with its unit; empty for the input's default */
    static Entry iteratedLink(String expression, String start) {
        return new Linked(expression.strip(), true, start.strip());
    }

    record Typed(String text) implements Entry {}

    record Linked(String expression, boolean iterate, String start) implements Entry {}
}
