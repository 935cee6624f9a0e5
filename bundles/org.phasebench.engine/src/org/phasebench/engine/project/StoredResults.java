package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Contribution;
import org.phasebench.engine.Origin;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Product;
import org.phasebench.engine.TaskEntry;
import org.phasebench.model.Case;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.StoredOutput;
import org.phasebench.model.StoredResult;
import org.phasebench.model.UsedPlugin;
import org.phasebench.model.tree.Projects;
import org.phasebench.units.Numbers;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;
import org.phasebench.units.UnitSet;

/** The results that a file keeps, so that a later release or plug-in cannot move a number unnoticed. */
public final class StoredResults {
    /** Few enough that another machine's last digits do not show in a diff. */
    private static final int DIGITS = 10;
    /** Above what iterations inside a method leave open, and far below what matters in design. */
    private static final double TOLERANCE = 1e-6;

    /**
     * One stored value that is not what is calculated today. An output that is absent is the word {@code none}.
     *
     * @param output its name; or {@code status}, with the ids of the two as words
     * @param storedBy the version of the product that stored it
     */
    public record Difference(String caseId, String caseName, String output, Value stored, Value now, String storedBy) {
        /** In kelvin for a temperature, and else as a share of the stored value. Empty for words, and from zero. */
        public Optional<Amount> change() {
            double gap = now.number() - stored.number();
            Amount change = now instanceof Value.Quantity quantity
                            && quantity.amount().kind().equals(Kind.TEMPERATURE)
                    ? Kind.TEMPERATURE_DIFFERENCE.of(gap)
                    : Kind.PERCENTAGE.of(gap / Math.abs(stored.number()));
            return Optional.of(change).filter(amount -> Double.isFinite(amount.value()));
        }

        public String text(UnitSet units) {
            String by = change().map(amount -> " (" + (amount.value() > 0 ? "+" : "") + units.format(amount) + ")")
                    .orElse("");
            return caseName + "." + output + " was " + stored.show(units) + " when saved by version " + storedBy
                    + ", and is now " + now.show(units) + by + ".";
        }
    }

    /** A plug-in that the project was saved with, and whose version is now another. */
    public record PluginChange(String plugin, String stored, String now) {
        public String text() {
            return "The project was saved with " + plugin + " " + stored + "; this is " + now + ".";
        }
    }

    private StoredResults() {}

    /**
     * Puts results and the plug-ins behind them into the model, just before it is saved. It is no edit, and is not
     * undone. A case that lacks a plug-in, or rests on one that does, keeps what it had. So does any case without
     * numbers, for as long as a plug-in that the project records is missing.
     *
     * @param results of the project as it is now
     */
    public static void write(Project project, ProjectResults results) {
        Map<String, String> versions = new TreeMap<>();
        boolean allCalculated = true;
        boolean anyMissing =
                !missingPlugins(project, results.snapshot().catalogue()).isEmpty();
        results.origins().forEach(origin -> versions.put(origin.id(), origin.version()));
        for (Case each : Projects.cases(project)) {
            // A fluid, or a part of a composed method, that is missing shows only as a failure.
            Optional<CaseResult> result = results.findCase(each.getId())
                    .filter(StoredResults::isComparable)
                    .filter(found -> !anyMissing
                            || each.getResult() == null
                            || found.status().hasNumbers());
            allCalculated &= result.isPresent() && result.get().status().hasNumbers();
            if (result.isPresent()) {
                Outcome outcome = result.get().outcome().orElseThrow();
                each.setResult(stored(outcome));
                CaseEdits.namePlugins(each, outcome.method());
                originsOf(result.get()).forEach(origin -> versions.put(origin.id(), origin.version()));
            }
        }
        if (!allCalculated) {
            project.getPlugins().forEach(plugin -> versions.putIfAbsent(plugin.getName(), plugin.getVersion()));
        }
        project.getPlugins().clear();
        versions.forEach((name, version) -> {
            UsedPlugin plugin = ProjectFactory.eINSTANCE.createUsedPlugin();
            plugin.setName(name);
            plugin.setVersion(version);
            project.getPlugins().add(plugin);
        });
    }

    private static boolean isComparable(CaseResult result) {
        return result.causes().stream().noneMatch(cause -> cause.type() == Cause.Type.MISSING_PLUGIN);
    }

    private static List<Origin> originsOf(CaseResult result) {
        TaskEntry task = result.task().orElseThrow();
        EObject values = result.inputs().orElseThrow().values();
        List<Origin> origins = new ArrayList<>(List.of(
                task.phenomenon().origin(), task.method(result.methodId()).origin()));
        for (Field input : task.definition().inputs().fields()) {
            Object value = input.isSet(values) ? input.get(values) : null;
            if (value instanceof Fluid fluid) {
                task.catalogue().fluids().originOf(fluid).ifPresent(origins::add);
            } else if (value instanceof String method) {
                input.methodOf()
                        .flatMap(task.catalogue()::findTask)
                        .flatMap(part -> part.findMethod(method))
                        .ifPresent(part -> origins.add(part.origin()));
            }
        }
        return origins;
    }

    private static StoredResult stored(Outcome outcome) {
        StoredResult stored = ProjectFactory.eINSTANCE.createStoredResult();
        stored.setMethod(outcome.method().id());
        stored.setStatus(outcome.status().id());
        stored.setProductVersion(Product.VERSION);
        for (Field field : outcome.givenOutputs()) {
            StoredOutput output = ProjectFactory.eINSTANCE.createStoredOutput();
            output.setName(field.name());
            output.setValue(
                    field.isNumeric() ? Numbers.format(outcome.number(field), DIGITS) : field.word(outcome.outputs()));
            output.setUnit(field.isNumeric() ? field.kind().unit() : "");
            stored.getOutputs().add(output);
        }
        return stored;
    }

    /** Ask on opening, with the results of the project as it was read. An output that is new is no difference. */
    public static List<Difference> differences(Project project, ProjectResults results) {
        List<Difference> differences = new ArrayList<>();
        for (Case each : Projects.cases(project)) {
            results.findCase(each.getId())
                    .filter(result -> each.getResult() != null && isComparable(result))
                    .flatMap(CaseResult::outcome)
                    .filter(outcome ->
                            outcome.method().id().equals(each.getResult().getMethod()))
                    .ifPresent(outcome -> compare(each, outcome, differences));
        }
        return differences;
    }

    private static void compare(Case owner, Outcome outcome, List<Difference> differences) {
        StoredResult stored = owner.getResult();
        List<Difference> pairs = new ArrayList<>();
        pairs.add(pair(
                owner, "status", word(stored.getStatus()), word(outcome.status().id())));
        if (outcome.status().hasNumbers()) {
            for (StoredOutput output : stored.getOutputs()) {
                Optional<Field> field =
                        outcome.method().task().definition().outputs().find(output.getName());
                Value now = field.map(known -> OutputStep.valueOf(known, outcome.outputs(), List.of()))
                        .orElse(word(Field.NONE));
                pairs.add(pair(owner, output.getName(), read(output, field), now));
            }
        }
        pairs.stream().filter(pair -> !agree(pair.stored(), pair.now())).forEach(differences::add);
    }

    private static Difference pair(Case owner, String output, Value stored, Value now) {
        return new Difference(
                owner.getId(),
                owner.getName(),
                output,
                stored,
                now,
                owner.getResult().getProductVersion());
    }

    private static Value read(StoredOutput output, Optional<Field> field) {
        String text = (output.getValue() + " " + output.getUnit()).strip();
        try {
            return field.flatMap(Kinds::of)
                    .<Value>map(kind -> new Value.Quantity(kind.of(Quantities.parse(text, kind)), List.of()))
                    .orElse(word(text));
        } catch (QuantityException e) {
            return word(text);
        }
    }

    private static Value word(String text) {
        return new Value.Word(text, List.of());
    }

    private static boolean agree(Value stored, Value now) {
        return stored.equals(now) || Math.abs(now.number() - stored.number()) <= TOLERANCE * Math.abs(stored.number());
    }

    /** The plug-ins that the project was saved with and that are not installed, each with its version. */
    public static List<UsedPlugin> missingPlugins(Project project, Catalogue catalogue) {
        return project.getPlugins().stream()
                .filter(used -> !used.getName().equals(Origin.CALIBRATIONS.id()))
                .filter(used -> catalogue.contributions().stream()
                        .map(Contribution::origin)
                        .filter(origin -> origin.id().equals(used.getName()))
                        .noneMatch(origin ->
                                !origin.inHouse() || !catalogue.addedBy(origin).isEmpty()))
                .toList();
    }

    public static List<PluginChange> pluginChanges(Project project, Catalogue catalogue) {
        List<PluginChange> changes = new ArrayList<>();
        for (UsedPlugin used : project.getPlugins()) {
            catalogue.contributions().stream()
                    .map(Contribution::origin)
                    .filter(origin -> origin.id().equals(used.getName()))
                    .findFirst()
                    .filter(origin -> !origin.version().equals(used.getVersion()))
                    .ifPresent(origin ->
                            changes.add(new PluginChange(used.getName(), used.getVersion(), origin.version())));
        }
        return changes;
    }
}
