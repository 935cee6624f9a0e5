package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.engine.study.StudyTable.Entry;
import org.phasebench.engine.study.StudyTable.Heading;
import org.phasebench.units.UnitSet;

/** Lays a sweep out a row at a time, so that one that is streamed looks like one that is kept. */
public record SweepTable(Sweep sweep, UnitSet units) {
    private static final int MOST_DIGITS = 15;

    public String title() {
        return sweep.response().watched().label();
    }

    public List<Heading> headings() {
        Response response = sweep.response();
        Kind kind = response.watched().kind();
        List<Heading> headings = new ArrayList<>();
        response.factors().forEach(factor -> headings.add(Heading.of(factor.called(), factor.kind(), units)));
        for (Variant variant : response.variants()) {
            headings.add(new Heading(
                    variant.called(),
                    units.unit(kind).symbol(),
                    variant.provenance(),
                    response.watched().numeric()));
        }
        if (hasSpread()) {
            headings.addAll(List.of(Heading.of("spread from", kind, units), Heading.of("to", kind, units)));
        }
        headings.add(Heading.ofText("why there is no result"));
        return headings;
    }

    private boolean hasSpread() {
        return sweep.response().variants().size() > 1
                && sweep.response().watched().numeric();
    }

    public List<Entry> entries(Sweep.Row row) {
        Response response = sweep.response();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < row.values().size(); i++) {
            double value = row.values().get(i);
            entries.add(Entry.of(
                    value,
                    response.factors().get(i).kind(),
                    units,
                    digits(sweep.steps().get(i), value)));
        }
        row.readings().forEach(reading -> entries.add(Entry.of(reading, response.watched(), units)));
        if (hasSpread()) {
            Optional<Interval> spread = row.spread();
            Kind kind = response.watched().kind();
            entries.add(Entry.of(spread.map(Interval::min).orElse(Double.NaN), kind, units));
            entries.add(Entry.of(spread.map(Interval::max).orElse(Double.NaN), kind, units));
        }
        entries.add(Entry.of(Remarks.byMethod(
                        response.variants(),
                        i -> row.readings().get(i).reason().map(why -> Message.of("{}", why.text(units))))
                .stream()
                .map(Message::toString)
                .collect(Collectors.joining(" "))));
        return entries;
    }

    /** Enough to tell each step from the next. */
    private static int digits(Steps steps, double value) {
        if (steps.count() == 1) {
            return MOST_DIGITS;
        }
        double size = Math.abs(steps.logarithmic() ? steps.value(0) : value);
        double needed = Math.ceil(Math.log10(size / Math.abs(steps.value(1) - steps.value(0)))) + 2;
        return Math.clamp((long) needed, StudyTable.INPUT_DIGITS, MOST_DIGITS);
    }
}
