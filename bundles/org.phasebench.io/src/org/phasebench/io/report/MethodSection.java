package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.api.Method;
import org.phasebench.api.Variable;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.Origin;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.RangeCheck;
import org.phasebench.engine.Working;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Column;
import org.phasebench.io.report.content.Item;
import org.phasebench.io.report.content.Tone;

/** @param outcome of the chosen method, with its working */
record MethodSection(Job job, Inputs inputs, Outcome outcome) {
    List<Block> description() {
        Method<?, ?> method = outcome.method().definition();
        List<Block.Fact> facts = new ArrayList<>();
        facts.add(new Block.Fact("Source", Item.text(method.source())));
        Item.Text provenance = Verdicts.provenance(outcome.method());
        facts.add(new Block.Fact(
                "Provenance",
                new Item.Text(provenance.text() + ": " + method.provenance().meaning(), provenance.tone())));
        Verdicts.inHouse(outcome).forEach(origin -> facts.add(inHouse(origin)));
        method.unsafeForDesign()
                .ifPresent(reason -> facts.add(new Block.Fact("Not for design", new Item.Text(reason, Tone.BAD))));
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading("Method: " + method.label() + " (" + method.id() + ")"));
        blocks.add(new Block.Facts(facts));
        blocks.add(
                method.equations().isEmpty()
                        ? Block.aside("The method states no equations.")
                        : new Block.Equations(method.equations()));
        method.notes().forEach(note -> blocks.add(Block.prose(note)));
        return blocks;
    }

    static Block.Fact inHouse(Origin origin) {
        return new Block.Fact("In-house", new Item.Text(origin.credit(), Tone.STRONG));
    }

    List<Block> steps() {
        List<List<Item>> rows = new ArrayList<>();
        for (Working.Step step : outcome.working().steps()) {
            Variable variable = step.variable();
            rows.add(job.figures.working(
                    variable.kind().of(step.value()),
                    new Item.Prose(variable.label()),
                    new Item.Symbol(variable.symbol())));
        }
        return rows.isEmpty()
                ? List.of()
                : List.of(
                        new Block.Heading("Intermediate values"),
                        new Block.Table(
                                Figures.workingColumns(Column.words("Quantity"), Column.brief("Symbol")), rows));
    }

    List<Block> range() {
        List<List<Item>> rows =
                outcome.method().range().stream().map(this::examine).toList();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Range checks")));
        List<Column> columns = List.of(
                Column.words("Quantity"), Column.words("This case"), Column.words("Range"), Column.brief("Verdict"));
        blocks.add(
                rows.isEmpty()
                        ? Block.text("The method states no limit of its own that can be tested.")
                        : new Block.Table(columns, rows));
        String note = outcome.method().definition().rangeNote();
        if (!note.isEmpty()) {
            blocks.add(Block.prose("For the checker to judge: " + note));
        }
        return blocks;
    }

    private List<Item> examine(RangeCheck check) {
        RangeCheck.Finding finding = check.examine(inputs.values(), outcome);
        return List.of(
                new Item.Prose(check.subject()),
                Item.text(job.figures.text(finding.value())),
                new Item.Prose(job.figures.text(check.allowed())),
                switch (finding.verdict()) {
                    case MET -> new Item.Text("within", Tone.GOOD);
                    case BROKEN -> new Item.Text("OUT OF RANGE", Tone.DOUBTFUL);
                    case NOT_APPLICABLE -> Item.faint("does not apply");
                });
    }
}
