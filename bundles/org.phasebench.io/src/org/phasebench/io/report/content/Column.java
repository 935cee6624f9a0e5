package org.phasebench.io.report.content;

/** The heading of a column, and what stands under it. */
public record Column(String heading, Type type) {
    public enum Type {
        /** Sentences, which take the room that is left. */
        WORDS,
        /** A word or two, kept on one line. */
        BRIEF,
        /** Numbers whose unit is stated elsewhere. */
        NUMBER,
        /** Numbers, with their units in a column of their own beside them. */
        QUANTITY
    }

    public static Column words(String heading) {
        return new Column(heading, Type.WORDS);
    }

    public static Column brief(String heading) {
        return new Column(heading, Type.BRIEF);
    }

    public static Column number(String heading) {
        return new Column(heading, Type.NUMBER);
    }

    public static Column quantity(String heading) {
        return new Column(heading, Type.QUANTITY);
    }

    int width() {
        return type == Type.QUANTITY ? 2 : 1;
    }
}
