package org.phasebench.plugins.fluid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.phasebench.api.Fluid;
import org.phasebench.api.FluidSource;
import org.phasebench.api.Kind;
import org.phasebench.api.Plugin;
import org.phasebench.engine.FluidProperty;
import org.phasebench.engine.Origin;
import org.phasebench.engine.table.Comments;
import org.phasebench.engine.table.Table;
import org.phasebench.engine.table.TableException;
import org.phasebench.io.table.TableReader;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;

/** A CSV file or a workbook that describes one fluid. Whatever is wrong with it throws {@link TableException}. */
public final class FluidFile {
    private record Source(Fluid fluid) implements FluidSource {
        @Override
        public List<String> names() {
            return List.of(fluid.name());
        }

        @Override
        public Optional<Fluid> find(String name) {
            return key(name).equals(key(fluid.name())) ? Optional.of(fluid) : Optional.empty();
        }

        private static String key(String name) {
            return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
        }
    }

    private final Path file;
    private final List<Table> sheets;
    private final List<Comments.Line> lines = new ArrayList<>();

    public FluidFile(Path file) {
        this.file = file;
        sheets = TableReader.read(file);
        sheets.forEach(sheet -> lines.addAll(Comments.of(sheet).lines()));
    }

    public Origin origin() {
        line("fluid");
        return new Origin(file.getFileName().toString(), line("version"), line("author"), true);
    }

    private String line(String key) {
        return lines.stream()
                .filter(line -> line.key().equals(key) && !line.value().isEmpty())
                .map(Comments.Line::value)
                .findFirst()
                .orElseThrow(
                        () -> new TableException("a fluid's table needs the line '# " + key + ": ...' at its top"));
    }

    private double quantity(String key, Kind kind) {
        try {
            double value = Quantities.parse(line(key), kind);
            if (value > 0) {
                return value;
            }
            throw new TableException("the " + key + " must be above 0");
        } catch (QuantityException e) {
            throw new TableException("the " + key + ": " + e.getMessage(), e);
        }
    }

    /** @param notes takes what the table lacks or leaves unused */
    public Plugin read(Consumer<String> notes) {
        Substance substance = new Substance(
                line("fluid"),
                line("source"),
                quantity("molar mass", Kind.ofUnit("kg/mol")),
                quantity("critical temperature", Kind.TEMPERATURE),
                quantity("critical pressure", Kind.PRESSURE));
        if (substance.name().contains("=") || substance.name().equalsIgnoreCase("none")) {
            throw new TableException("a fluid cannot be called '" + substance.name() + "'");
        }
        List<String> unused = new ArrayList<>();
        List<PropertyRow> rows = new ArrayList<>();
        sheets.forEach(sheet -> rows.addAll(RowReader.read(sheet, unused::add)));
        unused.forEach(notes);
        List<PropertyRow> liquid = takeRowsOf(Phase.LIQUID, rows);
        List<PropertyRow> vapour = takeRowsOf(Phase.VAPOUR, rows);
        rows.forEach(row -> requireAll(row, List.of(FluidProperty.values())));
        rows.sort(Comparator.comparingDouble(PropertyRow::temperature));
        Sense.check(substance, rows);
        SaturationTable saturation = new SaturationTable(substance.name(), rows);
        if (vapour.isEmpty()) {
            notes.accept("It has no rows of superheated vapour, so methods that need them give no result.");
        }
        Source source = new Source(new TableFluid(
                substance,
                saturation,
                new Isobars(Phase.LIQUID, liquid, saturation),
                new Isobars(Phase.VAPOUR, vapour, saturation)));
        return registry -> registry.fluids(source);
    }

    /** The rows that say nothing but of this phase. */
    private static List<PropertyRow> takeRowsOf(Phase phase, List<PropertyRow> rows) {
        List<PropertyRow> taken = new ArrayList<>();
        rows.removeIf(row -> phase.properties().stream().anyMatch(row::has)
                && Arrays.stream(FluidProperty.values()).filter(row::has).allMatch(phase.properties()::contains)
                && taken.add(row));
        taken.forEach(row -> requireAll(row, phase.properties()));
        return taken;
    }

    /** A method cannot be told that one property is unknown, and a guess would pass for a result. */
    private static void requireAll(PropertyRow row, List<FluidProperty> properties) {
        List<String> missing = properties.stream()
                .filter(each -> !row.has(each))
                .map(FluidProperty::id)
                .toList();
        if (!missing.isEmpty()) {
            throw new TableException(row.place() + ": there is no " + String.join(", ", missing));
        }
    }
}
