package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phasebench.api.Kind;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Progress;
import org.phasebench.engine.table.TableException;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.engine.validation.Coverage;
import org.phasebench.engine.validation.MeasuredError;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.engine.validation.Validation;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Item;
import org.phasebench.io.report.content.Tone;
import org.phasebench.units.Numbers;

/** What measurements say of a method. */
record Evidence(BundledData data, Figures figures, Progress cancellation) {
    private Optional<MeasuredError> error(MethodEntry method, Inputs inputs) {
        try {
            return data.measuredError(method, BundledData.fluidOf(inputs), cancellation);
        } catch (TableException unreadable) {
            // A plug-in's table that cannot be read validates nothing, which is what the report then says.
            return Optional.empty();
        }
    }

    boolean isValidated(MethodEntry method) {
        return error(method, method.task().reader().done()).isPresent();
    }

    /** For a cell of a table. It names the output if that is not the one beside it. */
    String brief(MethodEntry method, Inputs inputs) {
        return error(method, inputs)
                .map(error -> size(error)
                        + (error.output() == method.task().definition().headline()
                                ? ""
                                : " in " + error.output().label())
                        + " at " + Figures.count(error.shown().rows(), "point", "points")
                        + (error.ownFluid() ? "" : " of other fluids")
                        + (error.fitted() ? ", fitted" : "")
                        + (error.inRange().rows() == 0 ? ", none in range" : ""))
                .orElse("not validated");
    }

    private String size(MeasuredError error) {
        Statistics shown = error.shown();
        if (!error.output().isNumeric()) {
            return percent(1 - shown.within25()) + " wrong";
        }
        return error.output().kind().equals(Kind.TEMPERATURE)
                ? figures.units().format(Kind.TEMPERATURE_DIFFERENCE.of(shown.meanAbsoluteError()))
                : percent(shown.meanAbsoluteDeviation());
    }

    private static String percent(double fraction) {
        return Numbers.format(100 * fraction, 2) + "\u00a0%";
    }

    List<Block> section(Inputs inputs, Outcome chosen) {
        MethodEntry method = chosen.method();
        List<Block.Fact> facts = new ArrayList<>();
        Optional<MeasuredError> error = error(method, inputs);
        facts.add(new Block.Fact(
                "Measured",
                error.map(each -> Item.text(record(each)))
                        .orElse(new Item.Text(Validation.notValidated(method), Tone.STRONG))));
        error.ifPresent(found -> {
            facts.add(new Block.Fact("Data", Item.text(credits(method, found))));
            Coverage coverage = data.coverage(inputs, chosen);
            facts.add(new Block.Fact("This case", coverage(coverage)));
            data.tables(method.task()).stream()
                    .filter(table -> table.id().equals(coverage.table()))
                    .flatMap(table -> table.comments().caveats().stream())
                    .forEach(caveat -> facts.add(new Block.Fact("About that table", Item.faint(caveat))));
        });
        if (!method.definition().accuracy().isEmpty()) {
            facts.add(
                    new Block.Fact("Stated", new Item.Prose(method.definition().accuracy())));
        }
        return List.of(new Block.Heading("Accuracy"), new Block.Facts(facts));
    }

    private String credits(MethodEntry method, MeasuredError error) {
        Map<String, String> idsByCredit = data.tables(method.task()).stream()
                .filter(table -> error.tables().contains(table.id()))
                .collect(Collectors.groupingBy(
                        table -> table.comments().credit(),
                        LinkedHashMap::new,
                        Collectors.mapping(MeasuredTable::id, Collectors.joining(", "))));
        return idsByCredit.entrySet().stream()
                .map(each -> each.getKey() + " (" + each.getValue() + ")")
                .collect(Collectors.joining("\n"));
    }

    private String record(MeasuredError error) {
        Statistics shown = error.shown();
        boolean relative = error.output().isNumeric() && !error.output().kind().equals(Kind.TEMPERATURE);
        return error.output().label() + ": " + (error.output().isNumeric() ? "mean absolute deviation " : "")
                + size(error)
                + (relative
                        ? ", bias " + (shown.bias() < 0 ? "−" : "+") + percent(Math.abs(shown.bias())) + ", "
                                + percent(shown.within25()) + " of points within 25 %,"
                        : "")
                + " over " + Figures.count(shown.rows(), "measurement", "measurements")
                + (error.ownFluid() ? "" : " of other fluids")
                + (error.inRange().rows() > 0 ? " in the method's range." : ", none of them in the method's range.")
                + (error.fitted() ? " The method was fitted to data among these, so this is no independent test." : "");
    }

    private Item coverage(Coverage coverage) {
        if (coverage.verdict() == Coverage.Verdict.AMONG_THE_DATA) {
            return Item.text("lies among the measurements of " + coverage.table() + ".");
        }
        StringBuilder text =
                new StringBuilder("lies outside the measurements; the nearest are " + coverage.table() + ".");
        coverage.gaps().forEach(gap -> text.append('\n').append(figures.text(gap)));
        return Item.text(text.toString());
    }
}
