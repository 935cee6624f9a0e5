package org.phasebench.io.report.content;

/** What stands in one cell of a table. */
public sealed interface Item {
    Item NOTHING = text("");

    static Item text(String text) {
        return new Text(text, Tone.PLAIN);
    }

    static Item faint(String text) {
        return new Text(text, Tone.FAINT);
    }

    /** Shown letter for letter, as all that a user wrote must be. */
    record Text(String text, Tone tone) implements Item {}

    /** What a user typed for a value. */
    record Typed(String text) implements Item {}

    /** A method's own words, whose symbols are typeset. */
    record Prose(String text) implements Item {}

    record Symbol(String text) implements Item {}

    /**
     * @param value in the unit named, and not rounded
     * @param digits the significant digits that are shown
     */
    record Quantity(double value, String unit, int digits) implements Item {}

    /** Leads to the chapter with this number, if the document has it. */
    record Reference(String text, int chapter) implements Item {}
}
