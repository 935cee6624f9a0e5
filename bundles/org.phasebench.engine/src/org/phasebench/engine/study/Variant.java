package org.phasebench.engine.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.phasebench.api.Message;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.MethodEntry;

/**
 * One way to calculate what is watched.
 *
 * @param method empty where a parameter is watched, which has no methods to choose from
 * @param called as for a {@link Factor}
 */
public record Variant(Optional<MethodEntry> method, String called, Supplier<Gauge> gauges) {
    static Variant byLabel(Optional<MethodEntry> method, Gauge shared) {
        return new Variant(method, labelOf(method), () -> shared);
    }

    private static String labelOf(Optional<MethodEntry> method) {
        return method.map(entry -> entry.definition().label()).orElse("As chosen");
    }

    public String id() {
        return method.map(MethodEntry::id).orElse("as-chosen");
    }

    public String label() {
        return labelOf(method);
    }

    /** Empty without a method. */
    public String provenance() {
        return method.map(MethodEntry::provenanceText).orElse("");
    }

    Series series(Series.Style style, List<Point> points) {
        return new Series(
                Message.of("{}", label()),
                style,
                points,
                method.map(MethodEntry::id).orElse(""));
    }
}
