package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.engine.Status;
import org.phasebench.engine.project.Cause;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.Given;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Column;
import org.phasebench.io.report.content.Item;
import org.phasebench.io.report.content.Tone;

/** Collects what links read: where each value came from, and what it was. */
final class LinkTable {
    private final Job job;
    private final List<List<Item>> rows = new ArrayList<>();

    LinkTable(Job job) {
        this.job = job;
    }

    static Item.Typed typed(Given given) {
        return new Item.Typed(
                switch (given.entry()) {
                    case Entry.Typed(String text) -> text;
                    case Entry.Linked link ->
                        "= " + link.expression()
                                + (link.iterate()
                                        ? "\niterated" + (link.start().isEmpty() ? "" : " from " + link.start())
                                        : "");
                });
    }

    void add(String reader, Given given) {
        for (Given.Source source : given.sources()) {
            rows.add(List.of(
                    Item.text(reader),
                    new Item.Typed(source.text()),
                    origin(source),
                    job.figures.of(source.value(), Figures.WORKING_DIGITS),
                    doubt(source)));
        }
    }

    private Item origin(Given.Source source) {
        return job.results
                .findCase(source.ownerId())
                .map(owner -> job.reference(
                        owner.id(),
                        owner.name() + (job.chapterOf(owner.id()).isEmpty() ? " (not in this report)" : "")))
                .orElse(Item.text("a parameter"));
    }

    private static Item doubt(Given.Source source) {
        if (source.value().causes().isEmpty() || !source.value().status().hasNumbers()) {
            return Item.NOTHING;
        }
        if (source.value().status() == Status.OUT_OF_RANGE) {
            return new Item.Text("OUT OF RANGE", Tone.DOUBTFUL);
        }
        return source.value().causes().stream().anyMatch(cause -> cause.type() == Cause.Type.UNSAFE_FOR_DESIGN)
                ? new Item.Text("NOT FOR DESIGN", Tone.BAD)
                : new Item.Text("PROPERTY OVERRIDDEN", Tone.DOUBTFUL);
    }

    List<Block> blocks() {
        List<Column> columns = List.of(
                Column.words("Link of"),
                Column.words("Reads"),
                Column.words("From"),
                Column.quantity("Value"),
                Column.brief(""));
        return rows.isEmpty() ? List.of() : List.of(new Block.Table(columns, rows));
    }
}
