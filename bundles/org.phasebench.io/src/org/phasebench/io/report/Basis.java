package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Provenance;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.Origin;
import org.phasebench.engine.Product;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.Given;
import org.phasebench.engine.project.ParameterResult;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Chapter;
import org.phasebench.io.report.content.Column;
import org.phasebench.io.report.content.Item;
import org.phasebench.io.report.content.Tone;
import org.phasebench.model.Parameter;

/** The second chapter: what holds for every case. */
record Basis(Job job) {
    Chapter compose() {
        List<Block> blocks = new ArrayList<>();
        if (!job.project.getNotes().isBlank()) {
            blocks.add(new Block.Heading("Notes"));
            blocks.add(Block.text(job.project.getNotes()));
        }
        blocks.addAll(parameters());
        if (!job.fluidSources.isEmpty()) {
            blocks.add(new Block.Heading("Sources of fluid properties"));
            blocks.add(new Block.Facts(job.fluidSources.entrySet().stream()
                    .map(each -> fact(each.getKey(), each.getValue()))
                    .toList()));
        }
        blocks.add(new Block.Heading("Software"));
        blocks.add(software());
        job.catalogue()
                .problems()
                .forEach(problem -> blocks.add(new Block.Paragraph(new Item.Text(problem.toString(), Tone.DOUBTFUL))));
        blocks.add(new Block.Heading("How to read this report"));
        blocks.add(conventions());
        blocks.add(new Block.Heading("Provenance of methods"));
        blocks.add(new Block.Facts(Stream.of(Provenance.values())
                .map(each -> fact(each.id(), each.meaning()))
                .toList()));
        return new Chapter("Basis", blocks);
    }

    private List<Block> parameters() {
        List<List<Item>> rows = new ArrayList<>();
        LinkTable links = new LinkTable(job);
        for (ParameterResult parameter : job.results.parameters()) {
            Given given = Given.parameter(job.results, parameter);
            String description = job.project.getParameters().stream()
                    .filter(each -> each.getId().equals(parameter.id()))
                    .map(Parameter::getDescription)
                    .findFirst()
                    .orElse("");
            rows.add(job.figures.working(
                    parameter.value(), Item.text(parameter.name()), Item.text(description), LinkTable.typed(given)));
            links.add(parameter.name(), given);
        }
        if (rows.isEmpty()) {
            return List.of();
        }
        List<Column> columns = Figures.workingColumns(
                Column.words("Parameter"), Column.words("Description"), Column.words("As typed"));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Parameters"), new Block.Table(columns, rows)));
        blocks.addAll(links.blocks());
        return blocks;
    }

    private Block software() {
        Set<Origin> origins = new LinkedHashSet<>();
        origins.add(new Origin(Product.NAME, Product.VERSION, Product.NAME, false));
        for (CaseResult each : job.cases) {
            each.task().ifPresent(task -> {
                origins.add(task.phenomenon().origin());
                task.methods().forEach(method -> origins.add(method.origin()));
            });
            each.outcome().ifPresent(outcome -> origins.addAll(outcome.origins()));
            each.inputs().ifPresent(inputs -> addFluids(inputs, origins));
        }
        return new Block.Table(
                List.of(
                        Column.words("Product or plug-in"),
                        Column.words("Version"),
                        Column.words("Author"),
                        Column.brief("Kind")),
                origins.stream()
                        .map(origin -> List.of(
                                Item.text(origin.id()),
                                Item.text(origin.version()),
                                Item.text(origin.author()),
                                origin.inHouse() ? new Item.Text("in-house", Tone.STRONG) : Item.text("built in")))
                        .toList());
    }

    private void addFluids(Inputs inputs, Set<Origin> origins) {
        for (Field field : inputs.task().definition().inputs().fields()) {
            if (field.isSet(inputs.values()) && field.get(inputs.values()) instanceof Fluid fluid) {
                job.catalogue().fluids().originOf(fluid).ifPresent(origins::add);
            }
        }
    }

    private Block conventions() {
        double atmosphere = job.results.snapshot().atmosphere();
        String gauge = Double.isNaN(atmosphere)
                ? "an atmosphere that cannot be read"
                : Kind.PRESSURE.of(atmosphere).toString();
        return new Block.Facts(List.of(
                fact(
                        "Units",
                        "The " + job.figures.units().id() + " set. Pressures are absolute; one typed as gauge is over "
                                + gauge + ". A number typed without a unit is SI."),
                fact(
                        "Equations",
                        "They take SI values, with temperatures in kelvin, unless they say otherwise. "
                                + "Gravity is 9.80665 m/s², the Stefan-Boltzmann constant 5.67037e-8 W/(m²·K⁴) and the gas constant "
                                + "8.31446 J/(mol·K). The subscript of a property names its phase or state."),
                fact(
                        "Digits",
                        "Working values have six digits, so that a sum can be redone. They say nothing of accuracy."),
                fact(
                        "Out of range",
                        "The method gives a number, but was not fitted or derived for this case, or an input is "
                                + "linked to such a number. On a chart its curve is dashed there."),
                fact("In doubt", "A criterion whose value or limit is out of range, or not for design."),
                fact("Margin", "How far a value lies on the safe side of its limit; negative on the other side."),
                fact(
                        "Error against data",
                        "The mean of |calculated − measured| / measured over the measurements that come with the task: "
                                + "those in the method's range, if any are. Data that a method was fitted to are no "
                                + "independent test of it.")));
    }

    private static Block.Fact fact(String label, String text) {
        return new Block.Fact(label, Item.text(text));
    }
}
