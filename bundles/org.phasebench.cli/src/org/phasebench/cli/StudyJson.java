package org.phasebench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasebench.api.Interval;
import org.phasebench.api.Message;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.project.Solution;
import org.phasebench.engine.study.CalibrationFit;
import org.phasebench.engine.study.Factor;
import org.phasebench.engine.study.Reading;
import org.phasebench.engine.study.Response;
import org.phasebench.engine.study.Samples;
import org.phasebench.engine.study.SavedStudy;
import org.phasebench.engine.study.SolveResult;
import org.phasebench.engine.study.StudyPlan;
import org.phasebench.engine.study.StudyResult;
import org.phasebench.engine.study.Sweep;
import org.phasebench.engine.study.SweepResult;
import org.phasebench.engine.study.SweepSummary;
import org.phasebench.engine.study.Tally;
import org.phasebench.engine.study.Uncertainty;
import org.phasebench.engine.study.UncertaintyResult;
import org.phasebench.engine.study.Variant;
import org.phasebench.engine.study.Watched;
import org.phasebench.engine.study.calibration.CalibratedMethod;
import org.phasebench.engine.study.calibration.DataRange;
import org.phasebench.engine.study.calibration.Multiplier;
import org.phasebench.engine.study.roots.Roots;
import org.phasebench.units.UnitSet;

/** The JSON of studies, the same from their own commands and from {@code run}. */
record StudyJson(JsonWriter json) {

    void saved(SavedStudy study, StudyResult result) throws IOException {
        json.beginObject().name("name").value(study.name()).name("id").value(study.id());
        json.name("type")
                .value(
                        switch (study.plan()) {
                            case StudyPlan.OfSweep sweep -> "sweep";
                            case StudyPlan.OfSolve solve -> "solve";
                            case StudyPlan.OfUncertainty uncertainty -> "uncertainty";
                        });
        json.name("failed").value(result.hasFailed());
        if (result instanceof SweepResult sweep) {
            summary(json.name("summary"), sweep.summary());
            rows(sweep);
        } else if (result instanceof SolveResult solve) {
            json.name("methods");
            solutions(solve);
        } else if (result instanceof UncertaintyResult uncertainty) {
            json.name("uncertainty");
            uncertainty(uncertainty);
        }
        messages(result.notes());
        json.endObject();
    }

    private void messages(List<Message> messages) throws IOException {
        Json.texts(
                json,
                "messages",
                messages.stream().map(each -> each.format(UnitSet.SI::format)).toList());
    }

    private static void begin(JsonWriter json, Variant variant) throws IOException {
        json.beginObject().name("method").value(variant.id());
        if (variant.method().isPresent()) {
            Json.provenance(json, variant.method().get());
        }
    }

    static void summary(JsonWriter json, SweepSummary summary) throws IOException {
        json.beginArray();
        for (Tally tally : summary.tallies()) {
            begin(json, tally.variant());
            json.name("output").value(summary.watched().name()).name("points").value(tally.points());
            figures(json, tally);
            if (!summary.watched().numeric()) {
                json.name("words").beginObject();
                for (Map.Entry<String, Long> word : tally.words().entrySet()) {
                    json.name(word.getKey()).value(word.getValue());
                }
                json.endObject();
            }
            json.endObject();
        }
        json.endArray();
    }

    private static void figures(JsonWriter json, Tally tally) throws IOException {
        Json.number(json, "min", tally.min());
        Json.number(json, "mean", tally.mean());
        Json.number(json, "max", tally.max());
        json.name("noResult").value(tally.noResult()).name("outOfRange").value(tally.outOfRange());
        if (tally.notForDesign() > 0) {
            json.name("notForDesign").value(true);
        }
    }

    static void inputs(JsonWriter json, List<Factor> factors, List<Double> values) throws IOException {
        json.name("inputs").beginObject();
        for (int i = 0; i < factors.size(); i++) {
            Json.number(json, factors.get(i).name(), values.get(i));
        }
        json.endObject();
    }

    private void rows(SweepResult sweep) throws IOException {
        Response response = sweep.sweep().response();
        json.name("rows").beginArray();
        for (Sweep.Row row : sweep.rows()) {
            inputs(json.beginObject(), response.factors(), row.values());
            readings("outcomes", response, row.readings());
            json.endObject();
        }
        json.endArray();
    }

    private void readings(String name, Response response, List<Reading> readings) throws IOException {
        json.name(name).beginArray();
        for (int i = 0; i < readings.size(); i++) {
            begin(json, response.variants().get(i));
            reading(response.watched(), readings.get(i));
            json.endObject();
        }
        json.endArray();
    }

    /** The keys of an outcome, with what is watched as its only output. */
    private void reading(Watched watched, Reading reading) throws IOException {
        json.name("status").value(reading.status().id()).name("outputs").beginObject();
        if (reading.word().isEmpty()) {
            Json.number(json, watched.name(), reading.number());
        } else {
            json.name(watched.name()).value(reading.word());
        }
        Json.notices(json.endObject(), reading.reason().stream().toList());
        markUnsafe(reading);
    }

    private void markUnsafe(Reading reading) throws IOException {
        if (reading.unsafeForDesign()) {
            json.name("notForDesign").value(true);
        }
    }

    void solutions(SolveResult result) throws IOException {
        json.beginArray();
        for (SolveResult.Answer answer : result.answers()) {
            begin(json, answer.variant());
            json.name("solutions").beginArray();
            for (SolveResult.Found found : answer.found()) {
                root(json.beginObject(), found.root());
                if (found.outcome().isPresent()) {
                    Outcome outcome = found.outcome().get();
                    json.name("status").value(outcome.status().id());
                    Json.values(json.name("outputs"), outcome.givenOutputs(), outcome.outputs());
                    Json.notices(json, outcome.notices());
                    markUnsafe(found.reading());
                } else {
                    reading(result.solve().response().watched(), found.reading());
                }
                json.endObject();
            }
            json.endArray();
            interval("reach", answer.roots().reach());
            messages(result.remark(answer).stream().toList());
            json.endObject();
        }
        json.endArray();
    }

    private static void root(JsonWriter json, Roots.Root root) throws IOException {
        Json.number(json, "value", root.value());
        Json.number(json, "upTo", root.isStretch() ? root.upTo() : Double.NaN);
    }

    /** Of a case that is kept solved for an input. */
    void solution(Solution solution) throws IOException {
        json.beginObject()
                .name("input")
                .value(solution.input().name())
                .name("output")
                .value(solution.output().name());
        Json.number(json, "target", solution.roots().map(Roots::target).orElse(Double.NaN));
        Json.number(json, "value", solution.value().number());
        json.name("roots").beginArray();
        for (Roots.Root root : solution.roots().map(Roots::found).orElse(List.of())) {
            root(json.beginObject(), root);
            json.endObject();
        }
        json.endArray().endObject();
    }

    private void interval(String name, Optional<Interval> interval) throws IOException {
        if (interval.isPresent()) {
            json.name(name).beginObject();
            Json.number(json, "min", interval.get().min());
            Json.number(json, "max", interval.get().max());
            json.endObject();
        }
    }

    void uncertainty(UncertaintyResult result) throws IOException {
        Uncertainty study = result.study();
        begin(json, study.variant());
        json.name("output").value(study.response().watched().name());
        json.name("samples").value(study.samples()).name("seed").value(study.seed());
        Json.number(json, "nominal", result.nominal().number());
        figures(json, result.tally());
        if (result.samples().isPresent()) {
            samples(result.samples().get());
        }
        json.name("tornado").beginArray();
        for (UncertaintyResult.Swing swing : result.swings()) {
            json.beginObject().name("input").value(swing.scatter().factor().name());
            Json.number(json, "plusMinus", swing.scatter().plusMinus());
            json.name("distribution").value(swing.scatter().distribution().getLiteral());
            Json.number(json, "atLow", swing.atLow().number());
            Json.number(json, "atHigh", swing.atHigh().number());
            json.endObject();
        }
        json.endArray();
        interval("spread", result.spread());
        readings("methods", study.response(), result.byMethod());
        messages(result.notes());
        json.endObject();
    }

    private void samples(Samples samples) throws IOException {
        Json.number(json, "median", samples.median());
        Json.number(json, "standardDeviation", samples.standardDeviation());
        interval("interval", Optional.of(Interval.between(samples.low(), samples.high())));
        json.name("histogram").beginArray();
        for (Samples.Bin bin : samples.histogram()) {
            Json.number(json.beginObject(), "from", bin.from());
            Json.number(json, "to", bin.to());
            Json.number(json, "share", bin.share());
            json.endObject();
        }
        json.endArray();
    }

    /** @param savedAs the id of the new method, if it was saved */
    void calibration(CalibrationFit fit, Optional<String> savedAs) throws IOException {
        CalibratedMethod method = fit.method();
        Multiplier multiplier = method.multiplier();
        json.beginObject().name("task").value(method.task()).name("method").value(method.base());
        json.name("data")
                .value(method.data())
                .name("output")
                .value(method.output())
                .name("rows")
                .value(multiplier.rows());
        Json.number(json, "multiplier", multiplier.value());
        interval("interval", Optional.of(Interval.between(multiplier.low(), multiplier.high())));
        Json.number(json, "deviationBefore", fit.errorBefore());
        Json.number(json, "crossValidatedDeviation", multiplier.error());
        json.name("range").beginObject();
        for (DataRange.Cover cover : method.range().covers()) {
            interval(cover.input(), cover.span());
            if (cover.span().isEmpty()) {
                Json.texts(json, cover.input(), cover.words());
            }
        }
        json.endObject();
        if (savedAs.isPresent()) {
            json.name("savedAs").value(savedAs.get());
        }
        messages(fit.notes());
        json.endObject();
    }
}
