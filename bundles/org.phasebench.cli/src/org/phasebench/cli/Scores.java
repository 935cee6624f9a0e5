package org.phasebench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.Failures;
import org.phasebench.engine.validation.Score;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.engine.validation.Validation;
import org.phasebench.io.table.TableWriter;
import org.phasebench.units.UnitSet;

/** Validations for programs, with the figures as fractions. */
final class Scores {
    private static final List<String> FIGURES = List.of("rows", "bias", "meanAbsoluteDeviation", "rms", "within25");

    private Scores() {}

    private static List<Double> figures(Statistics of) {
        return List.of((double) of.rows(), of.bias(), of.meanAbsoluteDeviation(), of.rms(), of.within25());
    }

    static void writeJson(Writer out, List<Validation> validations) throws IOException {
        JsonWriter json = Json.open(out).beginArray();
        for (Validation validation : validations) {
            for (Score score : validation.ranking()) {
                json.beginObject();
                json.name("task").value(validation.table().task().id());
                json.name("method").value(score.method().id());
                json.name("data").value(validation.table().name());
                json.name("output").value(validation.output().name());
                writeFigures(json, validation, score.all());
                writeFigures(json.name("inRange").beginObject(), validation, score.inRange());
                json.endObject();
                Json.provenance(json, score.method());
                json.name("fitted").value(score.fitted());
                json.name("notScored").beginArray();
                for (Failures.Reason reason : Stream.concat(validation.unusable().stream(), score.failures().stream())
                        .toList()) {
                    json.beginObject().name("rows").value(reason.rows().count());
                    json.name("reason").value(reason.example().text(UnitSet.SI));
                    json.endObject();
                }
                json.endArray().endObject();
            }
        }
        json.endArray();
        out.write('\n');
    }

    private static void writeFigures(JsonWriter json, Validation validation, Statistics statistics) throws IOException {
        for (int i = 0; i < FIGURES.size(); i++) {
            Json.number(json, FIGURES.get(i), figures(statistics).get(i));
        }
        if (validation.byMatches()) {
            Json.number(json, "matches", statistics.within25());
        }
    }

    static void writeCsv(Writer out, List<Validation> validations) throws IOException {
        TableWriter csv = TableWriter.csv(out);
        List<String> headings = new ArrayList<>(List.of("task", "method", "data", "output", "provenance", "fitted"));
        headings.addAll(FIGURES);
        FIGURES.forEach(figure -> headings.add("inRange." + figure));
        headings.add("notScored");
        csv.header(headings);
        for (Validation validation : validations) {
            for (Score score : validation.ranking()) {
                List<Cell> cells = new ArrayList<>();
                Stream.of(
                                validation.table().task().id(),
                                score.method().id(),
                                validation.table().name(),
                                validation.output().name(),
                                score.method().provenanceText(),
                                score.fitted() ? "yes" : "no")
                        .forEach(text -> cells.add(Cell.of(text)));
                figures(score.all()).forEach(figure -> cells.add(Cell.of(figure)));
                figures(score.inRange()).forEach(figure -> cells.add(Cell.of(figure)));
                cells.add(Cell.of(validation.table().rows().size() - score.all().rows()));
                csv.row(cells);
            }
        }
    }
}
