package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.Address;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.ParameterResult;
import org.phasebench.engine.study.SavedStudy;
import org.phasebench.engine.study.Span;
import org.phasebench.engine.study.StudyPlan;
import org.phasebench.engine.study.StudyResult;
import org.phasebench.engine.study.StudyTable;
import org.phasebench.io.drawing.Figure;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Chapter;
import org.phasebench.io.report.content.Item;
import org.phasebench.io.report.content.Tone;

/** A saved study: what it asks, as typed, and what it comes to now. */
record StudyChapter(Job job, SavedStudy study, StudyResult result) {
    Chapter compose(ReportFormat format) {
        List<Block> blocks = new ArrayList<>();
        List<String> notes = result.notes().stream().map(job.figures::text).toList();
        if (result.hasFailed()) {
            blocks.add(new Block.Banner(Tone.BAD, "NO ANSWER", notes));
        }
        blocks.add(new Block.Facts(definition()));
        if (!study.notes().isBlank()) {
            blocks.add(Block.text(study.notes()));
        }
        if (!result.hasFailed()) {
            notes.forEach(note -> blocks.add(Block.text(note)));
        }
        int keys =
                study.plan() instanceof StudyPlan.OfSweep sweep ? sweep.varied().size() : 1;
        for (StudyTable table : result.tables(job.figures.units())) {
            blocks.addAll(new StudyTables(table, keys, format.mostStudyRows()).blocks());
        }
        Optional<CaseResult> watched =
                job.results.findCase(study.plan().watched().ownerId());
        List<String> methods = watched.flatMap(CaseResult::task).stream()
                .flatMap(task -> task.methods().stream())
                .map(MethodEntry::id)
                .toList();
        String chosen = watched.map(CaseResult::methodId).orElse("");
        for (StudyResult.TitledPlot each : result.plots()) {
            blocks.add(new Block.Chart(each.title(), new Figure(each.plot(), job.figures.units(), methods, chosen)));
        }
        return new Chapter(study.name(), blocks);
    }

    /** Such as "Sweep of Heater rod: Heat flux". */
    String subject() {
        String kind = switch (study.plan()) {
            case StudyPlan.OfSweep sweep -> "Sweep of ";
            case StudyPlan.OfSolve solve -> "Solving for a target of ";
            case StudyPlan.OfUncertainty uncertainty -> "Uncertainty of ";
        };
        return kind + name(study.plan().watched());
    }

    private List<Block.Fact> definition() {
        List<Block.Fact> facts = new ArrayList<>(List.of(fact("Study", subject())));
        switch (study.plan()) {
            case StudyPlan.OfSweep sweep ->
                sweep.varied()
                        .forEach(each -> facts.add(fact(
                                "Varied",
                                name(each.address()) + span(each.span()) + ", at " + each.points()
                                        + (each.logarithmic() ? " points on a logarithmic scale" : " points"))));
            case StudyPlan.OfSolve solve -> {
                facts.add(fact("Target", solve.target()));
                facts.add(fact("Unknown", name(solve.unknown()) + span(solve.range())));
            }
            case StudyPlan.OfUncertainty uncertainty ->
                uncertainty
                        .tolerances()
                        .forEach(each -> facts.add(fact(
                                "Tolerance",
                                name(each.address()) + " ± " + each.plusMinus() + ", " + each.distribution())));
        }
        return facts;
    }

    private static String span(Span span) {
        return (span.from().isBlank() ? "" : " from " + span.from())
                + (span.to().isBlank() ? "" : " to " + span.to());
    }

    private String name(Address address) {
        return job.results
                .findCase(address.ownerId())
                .map(owner -> owner.name() + ": " + label(owner, address.field()))
                .or(() -> job.results.parameters().stream()
                        .filter(parameter -> parameter.id().equals(address.ownerId()))
                        .map(ParameterResult::name)
                        .findFirst())
                .orElse("something that is no longer in the project");
    }

    private static String label(CaseResult owner, String field) {
        return owner.task()
                .map(TaskEntry::definition)
                .flatMap(task ->
                        task.outputs().find(field).or(() -> task.inputs().find(field)))
                .map(Field::label)
                .orElse(field);
    }

    private static Block.Fact fact(String label, String text) {
        return new Block.Fact(label, Item.text(text));
    }
}
