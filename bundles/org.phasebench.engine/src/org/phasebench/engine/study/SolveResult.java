package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.study.StudyTable.Entry;
import org.phasebench.engine.study.StudyTable.Heading;
import org.phasebench.engine.study.roots.Roots;
import org.phasebench.units.UnitSet;

/** Every root, for each method. */
public record SolveResult(Solve solve, List<Answer> answers) implements StudyResult {
    private static final double WIDE = 30;

    /** @param outcome every output at the root; empty in a project */
    public record Found(Roots.Root root, Reading reading, Optional<Outcome> outcome) {}

    /**
     * @param found ascending
     * @param failure an example, if no value at all has a result
     * @param curve what is watched, around the roots
     */
    public record Answer(
            Variant variant, Roots roots, List<Found> found, Optional<Reading> failure, List<Point> curve) {
        public Answer {
            found = List.copyOf(found);
            curve = List.copyOf(curve);
        }
    }

    public SolveResult {
        answers = List.copyOf(answers);
    }

    public Factor unknown() {
        return solve.response().factors().getFirst();
    }

    /** What can be reached if there is no root, and where the target is jumped over. */
    public Optional<Message> remark(Answer answer) {
        return failure(answer)
                .or(() -> answer.roots()
                        .remark(input(), unknown().kind(), output(), watched().kind()));
    }

    private Optional<Message> failure(Answer answer) {
        return answer.failure()
                .flatMap(Reading::reason)
                .map(why -> Message.of("No {} has a result. For example: {}", input(), Remarks.of(why)));
    }

    private Watched watched() {
        return solve.response().watched();
    }

    private String input() {
        return Remarks.inSentence(unknown().name(), unknown().called());
    }

    private String output() {
        return Remarks.inSentence(watched().name(), watched().called());
    }

    @Override
    public List<StudyTable> tables(UnitSet units) {
        Kind kind = unknown().kind();
        List<List<Entry>> rows = new ArrayList<>();
        for (Answer answer : answers) {
            Entry id = Entry.of(answer.variant().called());
            Entry provenance = Entry.of(answer.variant().provenance());
            for (Found each : answer.found()) {
                Roots.Root root = each.root();
                String remark =
                        root.isStretch() ? "And every value up to " + units.format(kind.of(root.upTo())) + "." : "";
                rows.add(List.of(
                        id,
                        provenance,
                        Entry.of(root.value(), kind, units, StudyTable.INPUT_DIGITS),
                        Entry.of(Remarks.status(each.reading())),
                        Entry.of(remark)));
            }
            if (answer.found().isEmpty()) {
                String remark = answer.roots().jumps().stream()
                        .findFirst()
                        .map(jump -> "It jumps over the target at " + units.format(kind.of(jump.from())) + ".")
                        .orElse("");
                rows.add(List.of(id, provenance, Entry.ABSENT, Entry.of("no root"), Entry.of(remark)));
            }
        }
        List<Heading> headings = List.of(
                Heading.ofText("method"),
                Heading.ofText("provenance"),
                Heading.of(unknown().called(), kind, units),
                Heading.ofText("status"),
                Heading.ofText(""));
        Watched watched = watched();
        String title = unknown().label() + ", for " + watched.called() + " = "
                + units.format(watched.kind().of(solve.target()));
        return List.of(new StudyTable(title, headings, rows));
    }

    @Override
    public List<TitledPlot> plots() {
        List<Series> series = new ArrayList<>();
        answers.forEach(answer -> series.add(answer.variant().series(Series.Style.LINE, answer.curve())));
        List<Point> drawn = series.stream()
                .flatMap(each -> each.points().stream())
                .filter(point -> Double.isFinite(point.y()))
                .toList();
        Watched watched = watched();
        boolean logX = isWide(drawn, Point::x, unknown().kind());
        boolean logY = logX && solve.target() > 0 && isWide(drawn, Point::y, watched.kind());
        series.add(Series.horizontal("Target", solve.target()));
        answers.forEach(answer -> answer.found()
                .forEach(each -> series.add(Series.mark("", each.root().value(), solve.target()))));
        return List.of(new TitledPlot(
                watched.label(),
                new Plot(unknown().axis().logarithmic(logX), watched.axis().logarithmic(logY), series)));
    }

    private static boolean isWide(List<Point> points, ToDoubleFunction<Point> coordinate, Kind kind) {
        DoubleSummaryStatistics values = points.stream().mapToDouble(coordinate).summaryStatistics();
        return values.getMin() > 0 && values.getMax() > WIDE * values.getMin() && !kind.equals(Kind.TEMPERATURE);
    }

    @Override
    public List<Message> notes() {
        List<Variant> variants = solve.response().variants();
        if (answers.size() == 1) {
            return remark(answers.getFirst()).stream().toList();
        }
        List<Message> notes = new ArrayList<>(Remarks.byMethod(
                variants,
                i -> failure(answers.get(i))
                        .or(() -> answers.get(i)
                                .roots()
                                .miss(input(), output(), watched().kind()))));
        notes.addAll(Remarks.byMethod(
                variants,
                i -> answers.get(i)
                        .roots()
                        .details(input(), unknown().kind(), watched().kind())
                        .filter(details -> answers.get(i).failure().isEmpty())));
        return notes;
    }

    @Override
    public boolean hasFailed() {
        return answers.stream().allMatch(answer -> answer.found().isEmpty());
    }
}
