package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Amount;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.engine.Origin;
import org.phasebench.engine.OverriddenFluid;
import org.phasebench.engine.Working;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Column;
import org.phasebench.io.report.content.Item;
import org.phasebench.units.UnitSet;

/** The states that a method looked up, a column each, and where their values come from. */
record PropertySection(Job job, Working working) {
    private static final int STATES_A_TABLE = 3;
    /** A march along a tube looks up a state at every step. */
    private static final int MOST_STATES = 12;

    /** @param saturation null unless the state is saturated liquid, under which its own values are shown */
    private record Used(String heading, State state, Saturation saturation) {
        double saturated(ToDoubleFunction<Saturation> property) {
            return saturation == null ? Double.NaN : property.applyAsDouble(saturation);
        }
    }

    private record Property(String label, String symbol, Kind kind, ToDoubleFunction<Used> value) {}

    private static final List<Property> PROPERTIES = List.of(
            new Property("Pressure", "p", Kind.PRESSURE, used -> used.state.pressure()),
            new Property("Temperature", "T", Kind.TEMPERATURE, used -> used.state.temperature()),
            new Property("Density", "ρ", Kind.DENSITY, used -> used.state.density()),
            new Property("Specific heat", "c_p", Kind.SPECIFIC_HEAT, used -> used.state.specificHeat()),
            new Property("Viscosity", "μ", Kind.VISCOSITY, used -> used.state.viscosity()),
            new Property("Conductivity", "k", Kind.CONDUCTIVITY, used -> used.state.conductivity()),
            new Property("Prandtl number", "Pr", Kind.NUMBER, used -> used.state.prandtlNumber()),
            new Property("Expansion", "β", Kind.EXPANSION_COEFFICIENT, used -> used.state.expansionCoefficient()),
            new Property("Enthalpy", "", Kind.SPECIFIC_ENERGY, used -> used.state.enthalpy()),
            new Property("Latent heat", "r", Kind.SPECIFIC_ENERGY, used -> used.saturated(Saturation::latentHeat)),
            new Property(
                    "Surface tension", "σ", Kind.SURFACE_TENSION, used -> used.saturated(Saturation::surfaceTension)));

    List<Block> blocks() {
        Map<Fluid, List<Used>> byFluid = new LinkedHashMap<>();
        for (Working.SaturationUsed each : working.saturations()) {
            List<Used> states = byFluid.computeIfAbsent(each.fluid(), first -> new ArrayList<>());
            states.add(new Used("Saturated liquid", each.saturation().liquid(), each.saturation()));
            states.add(new Used("Saturated vapour", each.saturation().vapour(), null));
        }
        for (Working.StateUsed each : working.states()) {
            byFluid.computeIfAbsent(each.fluid(), first -> new ArrayList<>())
                    .add(new Used(each.liquid() ? "Liquid" : "Vapour or gas", each.state(), null));
        }
        List<Block> blocks = new ArrayList<>();
        byFluid.forEach((fluid, states) -> describe(fluid, states, blocks));
        return blocks;
    }

    private void describe(Fluid fluid, List<Used> states, List<Block> blocks) {
        blocks.add(new Block.Heading("Fluid properties: " + fluid.name()));
        int shown = Math.min(states.size(), MOST_STATES);
        // Two at a time keeps each saturated liquid beside its vapour.
        int width = working.saturations().size() > 1 || shown == STATES_A_TABLE + 1 ? 2 : STATES_A_TABLE;
        for (int from = 0; from < shown; from += width) {
            blocks.add(table(states.subList(from, Math.min(from + width, shown))));
        }
        if (shown < states.size()) {
            blocks.add(Block.text("These are the first " + shown + " of the " + states.size() + " states used."));
        }
        List<Block.Fact> facts = new ArrayList<>();
        boolean builtIn = !(fluid instanceof OverriddenFluid)
                && job.catalogue()
                        .fluids()
                        .originOf(fluid)
                        .filter(origin -> !origin.inHouse())
                        .isPresent();
        if (builtIn) {
            job.fluidSources.put(fluid.name(), fluid.source());
        }
        facts.add(
                new Block.Fact("Source", Item.text(builtIn ? "The built-in tables; see the Basis." : fluid.source())));
        job.catalogue()
                .fluids()
                .originOf(fluid)
                .filter(Origin::inHouse)
                .map(MethodSection::inHouse)
                .ifPresent(facts::add);
        blocks.add(new Block.Facts(facts));
    }

    /** In the report's units, and then in SI unless that is the same. */
    private Block table(List<Used> states) {
        boolean twice = job.figures.units() != UnitSet.SI;
        List<Column> columns = new ArrayList<>(List.of(Column.brief("Property"), Column.brief("")));
        for (String unit : twice ? List.of("Unit", "SI unit") : List.of("Unit")) {
            states.forEach(used -> columns.add(Column.number(used.heading())));
            columns.add(Column.brief(unit));
        }
        List<List<Item>> rows = new ArrayList<>();
        for (Property property : PROPERTIES) {
            List<Amount> amounts = states.stream()
                    .map(used -> property.kind().of(property.value().applyAsDouble(used)))
                    .toList();
            if (amounts.stream().anyMatch(amount -> Double.isFinite(amount.value()))) {
                List<Item> row =
                        new ArrayList<>(List.of(Item.text(property.label()), new Item.Symbol(property.symbol())));
                if (twice) {
                    append(
                            row,
                            amounts.stream()
                                    .map(each -> job.figures.of(each, Figures.WORKING_DIGITS))
                                    .toList());
                }
                append(row, amounts.stream().map(Figures::inSi).toList());
                rows.add(row);
            }
        }
        return new Block.Table(columns, rows);
    }

    private static void append(List<Item> row, List<Item.Quantity> values) {
        for (Item.Quantity each : values) {
            row.add(Double.isFinite(each.value()) ? new Item.Quantity(each.value(), "", each.digits()) : Item.NOTHING);
        }
        row.add(Item.text(values.getFirst().unit()));
    }
}
