package org.phasebench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.CriterionResult;
import org.phasebench.engine.project.ParameterResult;
import org.phasebench.engine.project.Problem;
import org.phasebench.engine.project.Solution;
import org.phasebench.engine.project.StoredResults;
import org.phasebench.engine.project.Value;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.TableResults;
import org.phasebench.io.table.TableWriter;
import org.phasebench.units.Unit;
import org.phasebench.units.UnitSet;

/** A calculated project, for programs. */
record ProjectExport(ProjectRun run) {
    void writeJson(Writer out) throws IOException {
        JsonWriter json = Json.open(out).beginObject();
        json.name("cases").beginArray();
        for (CaseResult result : run.results().cases()) {
            writeCase(json, result);
        }
        json.endArray().name("parameters").beginObject();
        for (ParameterResult parameter : run.results().parameters()) {
            writeValue(json, parameter.name(), parameter.value());
        }
        json.endObject().name("differences").beginArray();
        for (StoredResults.Difference difference : run.differences()) {
            json.beginObject().name("case").value(difference.caseName());
            json.name("output").value(difference.output());
            writeValue(json, "stored", difference.stored());
            writeValue(json, "now", difference.now());
            json.endObject();
        }
        json.endArray().name("studies").beginArray();
        for (ProjectRun.Studied each : run.studies()) {
            new StudyJson(json).saved(each.study(), each.result());
        }
        json.endArray().endObject();
        out.write('\n');
    }

    private void writeCase(JsonWriter json, CaseResult result) throws IOException {
        json.beginObject();
        json.name("name").value(result.name());
        json.name("id").value(result.id());
        json.name("task").value(result.taskId());
        json.name("method").value(result.methodId());
        json.name("status").value(result.status().id());
        if (result.inputs().isPresent()) {
            Json.inputs(json, result.inputs().get());
        } else {
            json.name("inputs").beginObject().endObject();
        }
        Json.outcomes(json.name("outcomes"), run.outcomes(result));
        if (result.solution().isPresent()) {
            new StudyJson(json.name("solved")).solution(result.solution().get());
        }
        json.name("criteria").beginArray();
        for (CriterionResult criterion : result.criteria()) {
            json.beginObject().name("name").value(criterion.name());
            json.name("mustBe").value(criterion.relation().getLiteral());
            writeValue(json, "limit", criterion.limit());
            writeValue(json, "value", criterion.value());
            json.name("verdict").value(verdict(criterion));
            json.endObject();
        }
        json.endArray();
        Json.texts(
                json,
                "messages",
                result.problems().stream().map(each -> each.text(UnitSet.SI)).toList());
        json.endObject();
    }

    private static void writeValue(JsonWriter json, String name, Value value) throws IOException {
        if (value instanceof Value.Word word) {
            json.name(name).value(word.word());
        } else {
            Json.number(json, name, value.number());
        }
    }

    private static String verdict(CriterionResult criterion) {
        return criterion.verdict().name().toLowerCase(Locale.ROOT);
    }

    /** A row for each output, criterion and problem of the chosen methods, since tasks share no columns. */
    void writeCsv(Writer out, UnitSet units) throws IOException {
        TableWriter csv = TableWriter.csv(out);
        csv.header(List.of("case", "task", "method", "status", "item", "name", "value", "unit"));
        for (CaseResult result : run.results().cases()) {
            for (Solution solved : result.solution().stream().toList()) {
                csv.row(row(result, "solved", solved.input().name(), cells(solved.value(), units)));
            }
            for (Field output : result.outcome().map(Outcome::givenOutputs).orElse(List.of())) {
                csv.row(row(result, "output", output.name(), cells(result.value(output.name()), units)));
            }
            for (CriterionResult criterion : result.criteria()) {
                String statement = criterion.statement().format(units::format);
                csv.row(row(result, "criterion", statement, List.of(Cell.of(verdict(criterion)), Cell.EMPTY)));
            }
            for (Problem problem : result.problems()) {
                Cell message = Cell.of(problem.message().format(units::format));
                String severity = problem.severity().name().toLowerCase(Locale.ROOT);
                csv.row(row(result, severity, problem.field(), List.of(message, Cell.EMPTY)));
            }
        }
    }

    private static List<Cell> cells(Value value, UnitSet units) {
        if (value instanceof Value.Quantity quantity) {
            Unit unit = units.unit(quantity.amount().kind());
            return List.of(TableResults.number(unit.fromSi(value.number())), Cell.of(unit.text()));
        }
        return List.of(Cell.of(value.show(units)), Cell.EMPTY);
    }

    private static List<Cell> row(CaseResult result, String item, String name, List<Cell> valueAndUnit) {
        List<Cell> row = new ArrayList<>();
        Stream.of(
                        result.name(),
                        result.taskId(),
                        result.methodId(),
                        result.status().id(),
                        item,
                        name)
                .forEach(text -> row.add(Cell.of(text)));
        row.addAll(valueAndUnit);
        return row;
    }
}
