package org.phasebench.io.reference;

import static org.phasebench.io.reference.Markdown.code;
import static org.phasebench.io.reference.Markdown.codes;
import static org.phasebench.io.reference.Markdown.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.table.Failures;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.engine.validation.Score;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.engine.validation.Validation;
import org.phasebench.units.UnitSet;

/** Every bundled table, and how each method fares against it. */
record ValidationPage(Catalogue catalogue, Scores scores) {
    static final String FILE = "validation.md";

    private static final String DEFINITIONS = """
            ## How methods are scored

            The deviation of a row is (calculated − measured) / |measured|.

            | figure | meaning |
            | --- | --- |
            | rows | the rows for which the method gives a result; a method that declines the hard rows looks better than it is |
            | bias | the mean deviation; positive where the method gives too much |
            | MAD | the mean absolute deviation; for a temperature it is in kelvin, since a ratio would hide the error |
            | ±25 % | the share of rows within 25 % |
            | matched | for a word, or yes or no: the share of rows in which it is the one observed |
            | in range | the rows inside the method's own range, and the same figures over only those |
            | **fitted** | the method's constants come from this table, so its score is no independent test |

            The tables are model-transcribed from the works credited, and are small: most hold one fluid in one apparatus.
            A good score shows that a method agrees with that apparatus, and no more.
            To score methods against your own measurements, see [tables](tables.md).
            """;

    @Override
    public String toString() {
        List<TaskEntry> measured = catalogue.tasks().stream()
                .filter(task -> !scores.tables(task).isEmpty())
                .toList();
        List<MeasuredTable> tables =
                measured.stream().flatMap(task -> scores.tables(task).stream()).toList();
        Markdown page = new Markdown("Validation")
                .paragraph("Phasebench comes with " + tables.size() + " tables of measurements, of "
                        + tables.stream().mapToInt(table -> table.rows().size()).sum() + " rows, for " + measured.size()
                        + " of its " + catalogue.tasks().size() + " tasks. The other tasks are "
                        + "[not validated against measurements](methods/README.md#no-measurements-behind-them)."
                        + " `./phasebench validate` prints these scores.")
                .paragraph(DEFINITIONS)
                .paragraph("## The default methods")
                .paragraph("The score is the MAD, or the share matched. Read each table's caveats with it.")
                .table(
                        List.of("task", "default", "table", "output", "score"),
                        measured.stream()
                                .flatMap(task -> overview(task).stream())
                                .toList());
        for (TaskEntry task : measured) {
            page.paragraph("## " + task.id());
            scores.tables(task).forEach(table -> describe(table, page));
        }
        return page.toString();
    }

    private List<List<String>> overview(TaskEntry task) {
        return scores.of(task.defaultMethod()).stream()
                .map(result -> List.of(
                        code(task.id()),
                        code(task.defaultMethod().id()),
                        Markdown.link(result.validation().table().id(), ""),
                        code(result.validation().output().name()),
                        result.inBrief()))
                .toList();
    }

    private void describe(MeasuredTable table, Markdown page) {
        page.paragraph("### " + table.id())
                .paragraph(table.rows().size() + " rows. Source: "
                        + plain(table.comments().credit()))
                .list(table.comments().caveats().stream().map(Markdown::plain).toList());
        scores.of(table.task()).stream()
                .filter(validation -> validation.table() == table)
                .forEach(validation -> describe(validation, page));
    }

    private static void describe(Validation validation, Markdown page) {
        // By the figure as printed and then by id: methods that differ only in last digits would swap places.
        List<Score> scored = validation.ranking().stream()
                .filter(score -> score.all().rows() > 0)
                .sorted(Comparator.comparing((Score score) ->
                                Scores.rounded(100 * score.all().error(), 1))
                        .thenComparing(score -> score.method().id()))
                .toList();
        List<String> figures = validation.byMatches()
                ? List.of("matched:")
                : Scores.isTemperature(validation) ? List.of("MAD:") : List.of("bias:", "MAD:", "±25 %:");
        List<String> headings = new ArrayList<>(List.of("method", "rows:"));
        headings.addAll(figures);
        headings.add("in range:");
        headings.addAll(figures);
        page.paragraph(plain(validation.output().label()) + ", "
                        + code(validation.output().name()) + ":")
                .table(
                        headings,
                        scored.stream()
                                .map(score -> row(validation, score, figures.size()))
                                .toList());
        List<String> omissions = new ArrayList<>();
        for (Failures.Reason reason : validation.unusable()) {
            omissions.add("Not scored, " + plain(reason.text(UnitSet.METRIC)));
        }
        String silent = codes(validation.ranking().stream()
                .filter(score -> score.all().rows() == 0)
                .map(score -> score.method().id())
                .sorted());
        if (!silent.isEmpty()) {
            omissions.add("No result for any row: " + silent + ".");
        }
        page.list(omissions);
    }

    private static List<String> row(Validation validation, Score score, int figures) {
        List<String> row = new ArrayList<>();
        row.add(code(score.method().id())
                + (score.method().isDefault() ? ", default" : "")
                + (score.fitted() ? ", **fitted**" : "")
                + (score.method().definition().unsafeForDesign().isPresent() ? ", not for design" : ""));
        for (Statistics of : List.of(score.all(), score.inRange())) {
            row.add(Integer.toString(of.rows()));
            row.addAll(of.rows() == 0 ? Collections.nCopies(figures, "") : figures(validation, of));
        }
        return row;
    }

    private static List<String> figures(Validation validation, Statistics of) {
        String within = Scores.percent(of.within25());
        if (validation.byMatches()) {
            return List.of(within);
        }
        String error = Scores.error(validation, of);
        return Scores.isTemperature(validation) ? List.of(error) : List.of(Scores.percent(of.bias()), error, within);
    }
}
