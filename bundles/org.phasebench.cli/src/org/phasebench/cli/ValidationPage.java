package org.phasebench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.engine.table.Failures;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.engine.validation.Score;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.engine.validation.Validation;

/** A ranking for people. */
record ValidationPage(Validation validation, Shown shown) {
    @Override
    public String toString() {
        MeasuredTable table = validation.table();
        StringBuilder page = new StringBuilder(TextTable.wrap(
                "",
                table.task().id() + ": " + validation.output().name() + " against " + table.name() + ", "
                        + Shown.count(table.rows().size(), "row")));
        if (!table.comments().credit().isEmpty()) {
            page.append(TextTable.wrap("  Source: ", table.comments().credit()));
        }
        table.comments().caveats().forEach(caveat -> page.append(TextTable.wrap("  Note:   ", caveat)));
        List<Score> scored = validation.ranking().stream()
                .filter(score -> score.all().rows() > 0)
                .toList();
        if (!scored.isEmpty()) {
            page.append('\n').append(ranking(scored)).append('\n').append(legend(scored));
        }
        return page + notScored() + "\n";
    }

    private TextTable ranking(List<Score> scored) {
        List<String> figures = validation.byMatches()
                ? List.of("rows", "matches")
                : List.of("rows", "bias", "MAD", "RMS", isTemperature() ? "error" : "\u00b125 %");
        TextTable table = new TextTable("  ")
                .numbersIn(IntStream.rangeClosed(1, 2 * figures.size() + 1).toArray());
        table.row(row("method", figures, prefixed(figures), ""));
        for (Score score : scored) {
            Method<?, ?> method = score.method().definition();
            String remarks = score.method().provenanceText()
                    + (score.fitted() ? ", fitted" : "")
                    + (method.unsafeForDesign().isPresent() ? ", " + Shown.NOT_FOR_DESIGN : "");
            table.row(row(method.id(), figures(score.all()), figures(score.inRange()), remarks));
        }
        return table;
    }

    private static List<String> prefixed(List<String> figures) {
        List<String> inRange = new ArrayList<>(figures);
        inRange.set(0, "in range");
        return inRange;
    }

    private static List<String> row(String method, List<String> all, List<String> inRange, String remarks) {
        List<String> row = new ArrayList<>(List.of(method));
        row.addAll(all);
        row.add("|");
        row.addAll(inRange);
        row.add(remarks);
        return row;
    }

    private List<String> figures(Statistics of) {
        String rows = Integer.toString(of.rows());
        if (validation.byMatches()) {
            return List.of(rows, Shown.percent(of.within25()));
        }
        if (of.rows() == 0) {
            return List.of(rows, "", "", "", "");
        }
        return List.of(
                rows,
                shown.difference(Kind.PERCENTAGE.of(of.bias())),
                Shown.percent(of.meanAbsoluteDeviation()),
                Shown.percent(of.rms()),
                isTemperature()
                        ? shown.units().format(Kind.TEMPERATURE_DIFFERENCE.of(of.meanAbsoluteError()))
                        : Math.round(100 * of.within25()) + " %");
    }

    private boolean isTemperature() {
        return validation.output().kind().equals(Kind.TEMPERATURE);
    }

    private String legend(List<Score> scored) {
        String last = isTemperature()
                ? "error: mean absolute error; the percentages are of the absolute temperature."
                : "\u00b125 %: share of the rows within 25 %.";
        String legend = "Best first; left, all rows with a result; right, those in the method's range."
                + (validation.byMatches() ? "" : " MAD: mean absolute deviation. " + last);
        if (scored.stream().anyMatch(Score::fitted)) {
            legend += " Fitted: its constants come from these data, so this is no independent test.";
        }
        return TextTable.wrap("  ", legend);
    }

    /** Each reason once, with the methods that share it. */
    private String notScored() {
        Map<String, List<String>> methodsByReason = new LinkedHashMap<>();
        for (Failures.Reason reason : validation.unusable()) {
            methodsByReason.put(reason.text(shown.units()), List.of("every method"));
        }
        for (Score score : validation.ranking()) {
            for (Failures.Reason reason : score.failures()) {
                methodsByReason
                        .computeIfAbsent(reason.text(shown.units()), text -> new ArrayList<>())
                        .add(score.method().id());
            }
        }
        StringBuilder lines = new StringBuilder(methodsByReason.isEmpty() ? "" : "\n  Not scored\n");
        methodsByReason.forEach((reason, methods) -> {
            boolean all =
                    methods.size() > 1 && methods.size() == validation.ranking().size();
            lines.append(TextTable.wrap("    - ", (all ? "every method" : String.join(", ", methods)) + ", " + reason));
        });
        return lines.toString();
    }
}
