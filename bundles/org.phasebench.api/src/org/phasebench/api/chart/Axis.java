package org.phasebench.api.chart;

import java.util.List;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.api.Variable;

/**
 * @param field the name of the input or output that it shows, by which measured points find their place; or empty
 * @param categories for bars: the names at 0, 1, 2 and so on; otherwise empty
 */
public record Axis(String label, Kind kind, boolean logarithmic, String field, List<String> categories) {
    public Axis {
        categories = List.copyOf(categories);
    }

    public static Axis of(String label, Kind kind) {
        return new Axis(label, kind, false, "", List.of());
    }

    public static Axis of(Field field) {
        return new Axis(field.label(), field.kind(), false, field.name(), List.of());
    }

    public static Axis of(Variable variable) {
        return of(variable.label(), variable.kind());
    }

    public static Axis ofCategories(String label, List<String> categories) {
        return new Axis(label, Kind.NUMBER, false, "", categories);
    }

    public Axis logarithmic(boolean scale) {
        return new Axis(label, kind, scale, field, categories);
    }
}
