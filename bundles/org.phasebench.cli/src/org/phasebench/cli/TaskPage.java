package org.phasebench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Measurements;
import org.phasebench.api.Method;
import org.phasebench.api.Task;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.validation.Validation;

/** All about a task, for people. */
record TaskPage(TaskEntry entry, Shown shown) {
    /** @param inFull with each method's equations and notes */
    String text(List<MethodEntry> methods, boolean inFull) {
        Task<EObject, EObject> task = entry.definition();
        StringBuilder page = new StringBuilder(task.label() + " (" + task.id() + ")\n");
        page.append(TextTable.wrap("", task.question()));
        page.append("\nInputs, with their defaults\n").append(inputs());
        page.append("\nOutputs\n").append(outputs());
        page.append("\nMethods\n");
        methods.forEach(method -> page.append(method(method, inFull)));
        TextTable provenance = new TextTable("  ");
        methods.stream()
                .map(method -> method.definition().provenance())
                .distinct()
                .sorted()
                .forEach(each -> provenance.row(each.id(), each.meaning()));
        page.append("\nProvenance\n").append(provenance);
        if (!task.notes().isEmpty()) {
            page.append("\nNotes\n");
            task.notes().forEach(note -> page.append(TextTable.wrap("  - ", note)));
        }
        String tables = task.measurements().stream().map(Measurements::id).collect(Collectors.joining(", "));
        return page + "\n" + TextTable.wrap("Measurements: ", tables.isEmpty() ? Validation.NOT_VALIDATED : tables);
    }

    private TextTable inputs() {
        EObject defaults = entry.defaults();
        TextTable table = new TextTable("  ");
        for (Field field : entry.definition().inputs().fields()) {
            String value = field.isSet(defaults) ? shown.valueWithUnit(field, defaults) : Field.NONE;
            table.row(field.name(), value, describe(field) + rules(field));
        }
        return table;
    }

    private String rules(Field field) {
        List<String> rules = new ArrayList<>();
        if (field.isNumeric()) {
            if (Double.isFinite(field.bounds().min())
                    || Double.isFinite(field.bounds().max())) {
                rules.add("Must be " + field.bounds().describe(field.kind()).format(shown.units()::format));
            }
        }
        field.methodOf().ifPresent(task -> rules.add("A method of " + task));
        field.blankMeans().ifPresent(meaning -> rules.add("If blank: " + meaning));
        if (field.either().isPresent()) {
            rules.add("In place of "
                    + entry.definition().inputs().fields().stream()
                            .filter(other -> other != field && other.either().equals(field.either()))
                            .map(Field::name)
                            .collect(Collectors.joining(" or ")));
        }
        field.condition()
                .ifPresent(when -> rules.add("Only when " + when.input() + " is "
                        + (when.words().isEmpty() ? "given" : String.join(" or ", when.words()))));
        if (!field.readBy().isEmpty()) {
            rules.add("Read only by " + String.join(", ", field.readBy()));
        }
        return rules.stream().map(rule -> " " + sentence(rule)).collect(Collectors.joining());
    }

    private TextTable outputs() {
        TextTable table = new TextTable("  ");
        for (Field field : entry.definition().outputs().fields()) {
            table.row(field.name(), shown.unit(field), describe(field));
        }
        return table;
    }

    private static String describe(Field field) {
        String choices = field.type() == Field.Type.CHOICE ? " One of " + String.join(", ", words(field)) + "." : "";
        return sentence(field.label())
                + (field.help().isEmpty() ? "" : " " + sentence(field.help()))
                + (field.type() == Field.Type.YES_NO ? " Yes or no." : choices);
    }

    private static String sentence(String text) {
        return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
    }

    static List<String> words(Field field) {
        return field.choices().stream().map(Field.Choice::word).toList();
    }

    private String method(MethodEntry entry, boolean inFull) {
        Method<EObject, EObject> method = entry.definition();
        TextTable facts = new TextTable("      ");
        method.unsafeForDesign().ifPresent(reason -> facts.row("warning", "Not for design. " + reason));
        facts.row("source", method.source() + " [" + entry.provenanceText() + "]");
        String limits = entry.range().stream()
                .map(limit -> limit.subject() + ": " + limit.allowed().format(shown.units()::format) + ". ")
                .collect(Collectors.joining());
        String range = (limits + method.rangeNote()).strip();
        facts.row("range", range.isEmpty() ? "None is stated." : range);
        if (inFull) {
            addAll(facts, "accuracy", method.accuracy().isEmpty() ? List.of() : List.of(method.accuracy()));
            addAll(facts, "equations", method.equations());
            addAll(facts, "cautions", method.cautions());
            addAll(facts, "notes", method.notes());
        }
        return "  " + method.id() + (entry.isDefault() ? " (default)" : "") + ": " + method.label() + "\n" + facts;
    }

    private static void addAll(TextTable facts, String name, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            facts.row(i == 0 ? name : "", lines.get(i));
        }
    }
}
