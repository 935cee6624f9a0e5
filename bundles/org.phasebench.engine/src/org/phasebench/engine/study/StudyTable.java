package org.phasebench.engine.study;

import java.util.List;
import org.phasebench.api.Kind;
import org.phasebench.engine.Status;
import org.phasebench.units.Numbers;
import org.phasebench.units.UnitSet;

/** A plain table, in the units that it was asked for in. Every row has an entry for each heading. */
public record StudyTable(String title, List<Heading> headings, List<List<Entry>> rows) {
    /** Explains the marks of the entries. */
    public static final String KEY = "* out of range; ! not for design";

    static final int USUAL_DIGITS = 4;

    /** For inputs, which a reader may type in again. */
    public static final int INPUT_DIGITS = 7;

    /**
     * @param unit its symbol, or empty
     * @param provenance of the method that the column stands for, or empty
     */
    public record Heading(String name, String unit, String provenance, boolean numeric) {
        static Heading ofText(String name) {
            return new Heading(name, "", "", false);
        }

        static Heading of(String name, Kind kind, UnitSet units) {
            return new Heading(name, units.unit(kind).symbol(), "", true);
        }
    }

    /**
     * @param text rounded, if it is a number
     * @param number in the unit of its column, and not rounded; NaN for text
     * @param marks those of the {@link #KEY} that apply; an export must keep them too
     */
    public record Entry(String text, double number, String marks) {
        static final Entry ABSENT = of("\u2014");

        static Entry of(String text) {
            return new Entry(text, Double.NaN, "");
        }

        static Entry ofCount(long count) {
            return new Entry(Long.toString(count), count, "");
        }

        static Entry of(double si, Kind kind, UnitSet units) {
            return of(si, kind, units, USUAL_DIGITS);
        }

        static Entry of(double si, Kind kind, UnitSet units, int digits) {
            double shown = units.unit(kind).fromSi(si);
            return Double.isFinite(shown) ? new Entry(Numbers.format(shown, digits), shown, "") : ABSENT;
        }

        static Entry of(Reading reading, Watched watched, UnitSet units) {
            Entry plain = reading.word().isEmpty() ? of(reading.number(), watched.kind(), units) : of(reading.word());
            String marks =
                    (reading.status() == Status.OUT_OF_RANGE ? "*" : "") + (reading.unsafeForDesign() ? "!" : "");
            return new Entry(plain.text(), plain.number(), marks);
        }

        public String shown() {
            return text + marks;
        }
    }

    public StudyTable {
        headings = List.copyOf(headings);
        rows = rows.stream().map(List::copyOf).toList();
    }

    /** Whether the {@link #KEY} must be shown with it. */
    public boolean hasMarks() {
        return rows.stream()
                .flatMap(List::stream)
                .anyMatch(entry -> !entry.marks().isEmpty());
    }
}
