package org.phasebench.engine.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasebench.api.Message;
import org.phasebench.engine.Notice;
import org.phasebench.units.UnitSet;

/** Counts the rows that gave no result by their reasons, taking reasons that differ only in numbers as one. */
public final class Failures {
    /** @param example that of the first row */
    public record Reason(Notice example, RowList rows) {
        public String text(UnitSet units) {
            boolean hasFigures = example.message().format(amount -> "\0").contains("\0");
            return rows + (hasFigures && rows.count() > 1 ? ", such as: " : ": ") + example.text(units);
        }
    }

    private static final int MOST_REASONS = 20;
    private static final Notice OTHER = new Notice(Notice.Level.FAILURE, "", Message.of("Other reasons."));

    private final Map<String, Reason> reasons = new LinkedHashMap<>();

    public void add(int rowNumber, Notice notice) {
        String kind = notice.input() + notice.message().format(amount -> "");
        boolean room = reasons.size() < MOST_REASONS || reasons.containsKey(kind);
        reasons.computeIfAbsent(room ? kind : "", key -> new Reason(room ? notice : OTHER, new RowList()))
                .rows()
                .add(rowNumber);
    }

    /** The commonest first. */
    public List<Reason> reasons() {
        List<Reason> sorted = new ArrayList<>(reasons.values());
        sorted.sort(Comparator.comparingInt(reason -> -reason.rows().count()));
        return sorted;
    }

    public int count() {
        return reasons.values().stream()
                .mapToInt(reason -> reason.rows().count())
                .sum();
    }
}
