package org.phasebench.ui.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.engine.Status;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.TableResults;
import org.phasebench.engine.validation.Measurement;
import org.phasebench.engine.validation.Prediction;
import org.phasebench.engine.validation.Score;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.engine.validation.Validation;
import org.phasebench.engine.validation.ValidationPlots;
import org.phasebench.ui.grid.Grid;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Words;
import org.phasebench.units.Unit;
import org.phasebench.units.UnitSet;

/** The tables of a validation. */
final class ValidationGrids {
    private ValidationGrids() {}

    /** The engine's ranking is by all rows. */
    static List<Score> ranked(Validation validation, boolean inRange) {
        return inRange
                ? validation.ranking().stream()
                        .sorted(Comparator.comparingDouble(
                                score -> score.inRange().error()))
                        .toList()
                : validation.ranking();
    }

    static Grid ranking(Validation validation, boolean inRange) {
        List<Score> scores = ranked(validation, inRange);
        Unit kelvin = Environment.get().units().unit(Kind.TEMPERATURE_DIFFERENCE);
        boolean temperature = validation.output().kind().equals(Kind.TEMPERATURE);
        List<Grid.Title> titles = new ArrayList<>(
                List.of(Grid.Title.ofText("Method"), new Grid.Title("Rows", true, "Those with a result")));
        titles.addAll(
                validation.byMatches()
                        ? List.of(Grid.Title.ofNumbers("Matches", "%"))
                        : List.of(
                                new Grid.Title("Bias %", true, "The mean of (calculated − measured) / measured"),
                                new Grid.Title(
                                        "Mean abs. %",
                                        true, "The mean absolute deviation, by which the methods are ranked"),
                                new Grid.Title("RMS %", true, "The root mean square of the deviations"),
                                new Grid.Title("% within ±25", true, "The share of the rows within 25 %")));
        if (temperature) {
            titles.add(Grid.Title.ofNumbers("Mean abs.", kelvin.symbol()));
        }
        titles.add(Grid.Title.ofText("Provenance"));
        return Grid.of(titles, scores.size(), index -> {
            Score score = scores.get(index);
            Statistics figures = inRange ? score.inRange() : score.all();
            List<Grid.Shown> row = new ArrayList<>(List.of(name(score), Grid.Shown.ofCount(figures.rows())));
            if (!validation.byMatches()) {
                Stream.of(figures.bias(), figures.meanAbsoluteDeviation(), figures.rms())
                        .forEach(share -> row.add(percent(share, Status.OK)));
            }
            row.add(percent(figures.within25(), Status.OK));
            if (temperature) {
                row.add(Grid.Shown.of(Cell.of(kelvin.fromSi(figures.meanAbsoluteError())), Status.OK));
            }
            row.add(Grid.Shown.of(Words.provenance(score.method())));
            return row;
        });
    }

    /** The marks go first, where a long name cannot push them out of sight. */
    private static Grid.Shown name(Score score) {
        boolean unsafe = score.method().definition().unsafeForDesign().isPresent();
        return Grid.Shown.of(
                (unsafe ? "(" + Words.NOT_FOR_DESIGN + ") " : "")
                        + (score.fitted() ? "(fitted) " : "")
                        + score.method().definition().label(),
                unsafe ? Status.NO_RESULT : score.fitted() ? Status.OUT_OF_RANGE : Status.OK);
    }

    private static Grid.Shown percent(double share, Status tone) {
        String size = Words.percent(share).replace(" %", "");
        return new Grid.Shown(
                share < 0 && !size.equals("0.0") ? "−" + size : size, TableResults.number(100 * share), tone);
    }

    /** What one method made of each row, beside the inputs that vary. */
    static Grid rows(Validation validation, Score score) {
        UnitSet units = Environment.get().units();
        Field output = validation.output();
        Unit unit = units.unit(output.kind());
        List<Field> inputs = ValidationPlots.abscissas(validation).stream()
                .filter(field -> field != output)
                .toList();
        List<Grid.Title> titles = new ArrayList<>(List.of(Grid.Title.ofNumbers("Row", "")));
        titles.addAll(
                validation.byMatches()
                        ? Stream.of("Observed", "Calculated", "Match")
                                .map(Grid.Title::ofText)
                                .toList()
                        : List.of(
                                Grid.Title.ofNumbers("Measured", unit.symbol()),
                                Grid.Title.ofNumbers("Calculated", unit.symbol()),
                                Grid.Title.ofNumbers("Deviation", "%")));
        titles.add(Grid.Title.ofText("Status"));
        inputs.forEach(input -> titles.add(
                Grid.Title.ofNumbers(input.label(), units.unit(input.kind()).symbol())));
        titles.add(Grid.Title.ofText("Remark"));
        return Grid.of(titles, score.predictions().size(), index -> {
            Prediction each = score.predictions().get(index);
            Measurement measured = each.measurement();
            Status tone = each.inRange() ? Status.OK : Status.OUT_OF_RANGE;
            List<Grid.Shown> row = new ArrayList<>(List.of(Grid.Shown.ofCount(measured.row())));
            row.addAll(
                    validation.byMatches()
                            ? List.of(
                                    Grid.Shown.of(output.word(measured.measured())),
                                    Grid.Shown.of(each.calculatedWord(), tone),
                                    Grid.Shown.of(each.deviation() == 0 ? "yes" : "no", tone))
                            : List.of(
                                    number(unit, each.measured(), Status.OK),
                                    number(unit, each.calculated(), tone),
                                    percent(each.deviation(), tone)));
            row.add(Grid.Shown.of(Words.of(tone), tone));
            inputs.forEach(
                    input -> row.add(number(units.unit(input.kind()), measured.number(input.name()), Status.OK)));
            row.add(Grid.Shown.of(measured.remark()));
            return row;
        });
    }

    private static Grid.Shown number(Unit unit, double si, Status tone) {
        return Grid.Shown.of(TableResults.number(unit.fromSi(si)), tone);
    }
}
