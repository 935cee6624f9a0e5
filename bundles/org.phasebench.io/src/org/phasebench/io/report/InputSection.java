package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.Given;
import org.phasebench.engine.project.Solution;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Column;
import org.phasebench.io.report.content.Item;
import org.phasebench.io.report.content.Tone;
import org.phasebench.model.Input;

/** A case's inputs as they were typed and as they were understood. */
record InputSection(Job job, CaseResult result) {
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Inputs")));
        result.inputs().ifPresentOrElse(inputs -> addRead(inputs, blocks), () -> blocks.add(unread()));
        return blocks;
    }

    private void addRead(Inputs inputs, List<Block> blocks) {
        inputs.task()
                .definition()
                .sketch()
                .ifPresent(sketch ->
                        blocks.add(new Block.Drawing(inputs.task().definition().label(), sketch)));
        LinkTable links = new LinkTable(job);
        List<List<Item>> rows = new ArrayList<>();
        for (Field field : inputs.task().definition().inputs().fields()) {
            Optional<Solution> solved = result.solution().filter(solution -> solution.input() == field);
            Given given =
                    solved.isPresent() ? Given.target(job.results, result) : Given.input(job.results, result, field);
            Item typed = solved.map(solution -> solvedFor(solution, given)).orElse(LinkTable.typed(given));
            links.add(field.label(), given);
            boolean displaced = field.either().isPresent() && !field.isSet(inputs.values());
            if (!displaced || isFaulty(inputs, field)) {
                rows.add(row(inputs, field, given, typed));
            }
        }
        for (int i = 0; i < result.criteria().size(); i++) {
            Given limit = Given.limit(job.results, result, i);
            if (limit.entry() instanceof Entry.Linked link) {
                String label = Verdicts.label(result, result.criteria().get(i).name());
                links.add(label + ", limit = " + link.expression(), limit);
            }
        }
        blocks.add(new Block.Table(
                Figures.workingColumns(Column.words("Input"), Column.brief("Symbol"), Column.words("As typed")), rows));
        blocks.addAll(links.blocks());
    }

    private static boolean isFaulty(Inputs inputs, Field field) {
        return inputs.faults().stream().anyMatch(fault -> fault.input().equals(field.name()));
    }

    private static Item solvedFor(Solution solution, Given target) {
        String text = target.entry() instanceof Entry.Typed(String typed)
                ? "= " + typed
                : LinkTable.typed(target).text();
        return new Item.Text("solved so that " + solution.output().name() + " " + text, Tone.STRONG);
    }

    private List<Item> row(Inputs inputs, Field field, Given given, Item typed) {
        Item label = isRead(inputs, field) ? Item.text(field.label()) : Item.faint(field.label() + " (not used here)");
        Item symbol = new Item.Symbol(field.symbol());
        if (isFaulty(inputs, field)) {
            return List.of(label, symbol, typed, new Item.Text("no value", Tone.BAD), Item.NOTHING);
        }
        if (!field.isSet(inputs.values())) {
            Item blank = Item.faint(
                    "blank" + field.blankMeans().map(meaning -> ": " + meaning).orElse(""));
            return List.of(
                    label, symbol, given.entry() instanceof Entry.Linked ? typed : blank, Figures.ABSENT, Item.NOTHING);
        }
        return job.figures.working(field, inputs.values(), label, symbol, typed);
    }

    /** The model knows only what the built-in methods read. */
    private boolean isRead(Inputs inputs, Field field) {
        if (result.outcome()
                .filter(outcome -> !outcome.method().origin().inHouse())
                .isEmpty()) {
            return true;
        }
        return inputs.applies(field)
                && (field.readBy().isEmpty() || field.readBy().contains(result.methodId()));
    }

    /** Without its task nothing is known of a case but its text. */
    private Block unread() {
        List<List<Item>> rows = new ArrayList<>();
        for (Input input : job.sourceOf(result).getInputs()) {
            String text = input.getLink() == null
                    ? input.getValue()
                    : "= " + input.getLink().getExpression();
            rows.add(List.of(Item.text(input.getName()), new Item.Typed(text)));
        }
        return new Block.Table(List.of(Column.words("Input"), Column.words("As typed")), rows);
    }
}
