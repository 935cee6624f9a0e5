package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.CriterionResult;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Column;
import org.phasebench.io.report.content.Item;

/** Tables of criteria. There is none where no criterion is set. */
record Criteria(Job job) {
    List<Block> summary() {
        List<List<Item>> rows = new ArrayList<>();
        for (CaseResult owner : job.cases) {
            for (CriterionResult criterion : owner.criteria()) {
                List<Item> row = row(owner, criterion);
                row.addFirst(job.reference(owner.id(), owner.name()));
                rows.add(row);
            }
        }
        List<Column> columns = columns();
        columns.addFirst(Column.words("Case"));
        return section(columns, rows);
    }

    List<Block> of(CaseResult owner) {
        List<List<Item>> rows = new ArrayList<>();
        for (CriterionResult criterion : owner.criteria()) {
            CriterionResult.Vote vote = owner.vote(criterion, job.cancellation);
            List<Item> row = row(owner, criterion);
            row.add(Item.text(vote.inRange() == 0 ? "none is in range" : vote.passing() + " of " + vote.inRange()));
            rows.add(row);
        }
        List<Column> columns = columns();
        columns.add(Column.brief("Methods in range that meet it"));
        return section(columns, rows);
    }

    private static List<Block> section(List<Column> columns, List<List<Item>> rows) {
        return rows.isEmpty() ? List.of() : List.of(new Block.Heading("Criteria"), new Block.Table(columns, rows));
    }

    private static List<Column> columns() {
        return new ArrayList<>(List.of(
                Column.words("Criterion"),
                Column.quantity("Value"),
                Column.brief(""),
                Column.quantity("Limit"),
                Column.quantity("Margin"),
                Column.brief("Verdict")));
    }

    private List<Item> row(CaseResult owner, CriterionResult criterion) {
        String description = criterion.description().isBlank() ? "" : ": " + criterion.description();
        int digits = digitsToTellApart(criterion);
        return new ArrayList<>(List.of(
                Item.text(Verdicts.label(owner, criterion.name()) + description),
                job.figures.of(criterion.value(), digits),
                Item.text(CriterionResult.symbolOf(criterion.relation())),
                job.figures.of(criterion.limit(), digits),
                criterion
                        .relativeMargin()
                        .or(criterion::margin)
                        .map(job.figures::difference)
                        .orElse(Figures.ABSENT),
                Verdicts.of(criterion)));
    }

    /** A narrow miss must not be printed as "200 ≤ 200, not met". */
    private static int digitsToTellApart(CriterionResult criterion) {
        double limit = criterion.limit().number();
        double closeness = Math.abs(limit / (criterion.value().number() - limit));
        return Double.isFinite(closeness)
                ? (int) Math.clamp(Math.ceil(Math.log10(closeness)) + 2, Figures.READING_DIGITS, 12)
                : Figures.READING_DIGITS;
    }
}
