package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.engine.study.StudyTable.Entry;
import org.phasebench.engine.study.StudyTable.Heading;
import org.phasebench.units.UnitSet;

/** A sweep of which no point was kept. */
public record SweepSummary(Watched watched, List<Tally> tallies) implements StudyResult {
    public SweepSummary {
        tallies = List.copyOf(tallies);
    }

    @Override
    public List<StudyTable> tables(UnitSet units) {
        Kind kind = watched.kind();
        List<Heading> headings = new ArrayList<>(List.of(Heading.ofText("method"), Heading.ofText("provenance")));
        Stream.of("points", "no result", "out of range", "not for design")
                .forEach(name -> headings.add(Heading.of(name, Kind.NUMBER, units)));
        headings.addAll(
                watched.numeric()
                        ? Stream.of("min", "mean", "max")
                                .map(name -> Heading.of(name, kind, units))
                                .toList()
                        : List.of(Heading.ofText(watched.called())));
        List<List<Entry>> rows = new ArrayList<>();
        for (Tally tally : tallies) {
            List<Entry> row = new ArrayList<>(List.of(
                    Entry.of(tally.variant().called()), Entry.of(tally.variant().provenance())));
            Stream.of(tally.points(), tally.noResult(), tally.outOfRange(), tally.notForDesign())
                    .map(Entry::ofCount)
                    .forEach(row::add);
            if (watched.numeric()) {
                Stream.of(tally.min(), tally.mean(), tally.max())
                        .forEach(value -> row.add(Entry.of(value, kind, units)));
            } else {
                row.add(Entry.of(tally.words().entrySet().stream()
                        .map(word -> word.getKey() + " " + word.getValue())
                        .collect(Collectors.joining(", "))));
            }
            rows.add(row);
        }
        return List.of(new StudyTable(watched.label(), headings, rows));
    }

    @Override
    public List<Message> notes() {
        return Remarks.byMethod(tallies.stream().map(Tally::variant).toList(), i -> gaps(tallies.get(i)));
    }

    private static Optional<Message> gaps(Tally tally) {
        return tally.firstFailure()
                .map(why -> Message.of(
                        "There is no result at {} of {} points. At the first: {}",
                        tally.noResult(),
                        tally.points(),
                        Remarks.of(why)));
    }

    @Override
    public boolean hasFailed() {
        return tallies.stream().noneMatch(Tally::anyResult);
    }
}
