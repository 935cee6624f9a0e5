package org.phasebench.io.report.content;

import java.util.List;
import org.phasebench.api.chart.Sketch;
import org.phasebench.io.drawing.Figure;

/** One part of a chapter, from margin to margin. */
public sealed interface Block {
    static Block text(String text) {
        return new Paragraph(Item.text(text));
    }

    static Block aside(String text) {
        return new Paragraph(Item.faint(text));
    }

    static Block prose(String text) {
        return new Paragraph(new Item.Prose(text));
    }

    record Heading(String text) implements Block {}

    record Paragraph(Item content) implements Block {}

    /** A finding in a frame. */
    record Banner(Tone tone, String headline, List<String> details) implements Block {}

    record Fact(String label, Item value) {}

    record Facts(List<Fact> facts) implements Block {}

    /** Each row has an item for each column. */
    record Table(List<Column> columns, List<List<Item>> rows) implements Block {}

    /** In the notation of {@link org.phasebench.api.Method.Builder#equations}. */
    record Equations(List<String> lines) implements Block {}

    record Chart(String title, Figure figure) implements Block {}

    record Drawing(String title, Sketch sketch) implements Block {}

    /** A line to sign and date for each role, with the name of who is to sign. */
    record Signatures(List<Fact> signers) implements Block {}
}
