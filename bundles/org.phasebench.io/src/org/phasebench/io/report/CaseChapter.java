package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.engine.CasePlotter;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.io.drawing.Figure;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Chapter;
import org.phasebench.io.report.content.Column;
import org.phasebench.io.report.content.Item;
import org.phasebench.io.report.content.Tone;
import org.phasebench.model.Case;
import org.phasebench.model.Folder;

/** One case, in the order in which a checker would redo it. */
final class CaseChapter {
    private final Job job;
    private final CaseResult result;
    private final boolean allCharts;
    private final List<Block> blocks = new ArrayList<>();

    CaseChapter(Job job, CaseResult result, boolean allCharts) {
        this.allCharts = allCharts;
        this.job = job;
        this.result = result;
    }

    Chapter compose() {
        introduce();
        blocks.addAll(new InputSection(job, result).blocks());
        result.outcome().ifPresentOrElse(this::calculate, () -> blocks.addAll(new Criteria(job).of(result)));
        return new Chapter(result.name(), blocks);
    }

    private void introduce() {
        Case source = job.sourceOf(result);
        String folders = "";
        for (EObject parent = source.eContainer(); parent instanceof Folder folder; parent = parent.eContainer()) {
            folders = folder.getName() + " › " + folders;
        }
        blocks.add(Block.aside(folders
                + result.task()
                        .map(TaskEntry::definition)
                        .map(task -> task.label() + " (" + task.id() + "). " + task.question())
                        .orElse(result.taskId() + ", by the method " + result.methodId())));
        Item.Text verdict = Verdicts.of(result);
        String answer = result.outcome()
                .flatMap(outcome -> Verdicts.leadingOutput(outcome)
                        .map(field -> field.label() + ": " + shown(field, outcome) + " — "))
                .orElse("");
        blocks.add(new Block.Banner(
                verdict.tone(),
                answer + verdict.text().replaceAll(",?\n", ", "),
                result.problems().stream()
                        .map(problem -> Summary.sentence(job, problem))
                        .toList()));
        result.solution()
                .filter(solution -> solution.value().status().hasNumbers())
                .ifPresent(solution -> blocks.add(new Block.Paragraph(new Item.Text(
                        "Solved for " + solution.input().label() + ": "
                                + solution.value().show(job.figures.units()),
                        Tone.STRONG))));
        if (!source.getNotes().isBlank()) {
            blocks.add(new Block.Heading("Notes"));
            blocks.add(Block.text(source.getNotes()));
        }
    }

    private String shown(Field field, Outcome outcome) {
        return field.isNumeric()
                ? job.figures.units().format(field.kind().of(outcome.number(field)))
                : field.word(outcome.outputs());
    }

    private void calculate(Outcome chosen) {
        Inputs inputs = result.inputs().orElseThrow();
        MethodSection method = new MethodSection(job, inputs, result.calculate(chosen.method(), Detail.WORKING));
        blocks.addAll(method.description());
        boolean answered = chosen.status().hasNumbers();
        if (answered) {
            attempt(
                    "The fluid properties",
                    new PropertySection(job, method.outcome().working())::blocks);
            blocks.addAll(method.steps());
            results(chosen);
        }
        blocks.addAll(new Criteria(job).of(result));
        if (answered) {
            blocks.addAll(method.range());
            blocks.addAll(job.evidence.section(inputs, chosen));
        }
        if (inputs.faults().isEmpty()) {
            blocks.addAll(new ComparisonSection(
                            job,
                            result.comparison(job.cancellation).orElseThrow(),
                            result.comparisonByOwnRange(job.cancellation).orElseThrow(),
                            chosen)
                    .blocks());
        }
        if (answered) {

            for (Chart<EObject, EObject> chart : inputs.task().definition().charts()) {
                if (!allCharts && blocks.getLast() instanceof Block.Chart) {
                    break;
                }
                attempt("The chart '" + chart.title() + "'", () -> draw(chart, inputs, chosen));
            }
        }
    }

    private void results(Outcome chosen) {
        blocks.add(new Block.Heading("Results"));
        blocks.add(new Block.Table(
                Figures.workingColumns(Column.words("Output"), Column.brief("Symbol")),
                chosen.givenOutputs().stream()
                        .map(field -> job.figures.working(
                                field, chosen.outputs(), Item.text(field.label()), new Item.Symbol(field.symbol())))
                        .toList()));
        for (Notice notice : chosen.notices()) {
            if (notice.level() == Notice.Level.CAUTION) {
                blocks.add(new Block.Paragraph(
                        new Item.Text("Caution: " + notice.text(job.figures.units()), Tone.STRONG)));
            } else if (notice.level() == Notice.Level.REMARK
                    && !job.fluidSources.containsValue(notice.text(job.figures.units()))) {
                blocks.add(Block.text("Remark: " + notice.text(job.figures.units())));
            }
        }
    }

    private List<Block> draw(Chart<EObject, EObject> chart, Inputs inputs, Outcome chosen) {
        TaskEntry task = inputs.task();
        Plot plot = new CasePlotter(inputs, chosen.method(), task.methods(), job.cancellation).draw(chart);
        if (plot.series().stream().allMatch(series -> series.points().isEmpty())) {
            return List.of();
        }
        Plot measured = job.evidence.data().withMeasuredPoints(plot, inputs, chosen);
        return List.of(
                new Block.Chart(chart.title(), Figure.of(measured, job.figures.units(), task, result.methodId())));
    }

    /** These parts run a plug-in's code, whose fault must not cost the rest of the report. */
    private void attempt(String what, Supplier<List<Block>> part) {
        try {
            blocks.addAll(part.get());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            String reason = e.getMessage() == null ? e.toString() : e.getMessage();
            blocks.add(new Block.Paragraph(new Item.Text(what + " cannot be shown. " + reason, Tone.DOUBTFUL)));
        }
    }
}
