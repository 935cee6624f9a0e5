package org.phasebench.io.reference;

import static org.phasebench.io.reference.Markdown.code;
import static org.phasebench.io.reference.Markdown.codes;
import static org.phasebench.io.reference.Markdown.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.api.Method;
import org.phasebench.api.Task;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Phenomenon;
import org.phasebench.engine.RangeCheck;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.validation.Validation;
import org.phasebench.units.UnitSet;

/** The tasks and methods of one phenomenon. */
record PhenomenonPage(Phenomenon phenomenon, Scores scores) {
    private static final UnitSet UNITS = UnitSet.METRIC;

    static String fileOf(Phenomenon phenomenon) {
        return phenomenon.id() + ".md";
    }

    @Override
    public String toString() {
        Markdown page = new Markdown(plain(phenomenon.label()))
                .paragraph("Equations take SI values unless they say otherwise. The [index](README.md) explains their"
                        + " notation and the words for provenance.")
                .table(
                        List.of("task", "question"),
                        phenomenon.tasks().stream()
                                .map(task -> List.of(
                                        Markdown.link(task.id(), ""),
                                        plain(task.definition().question())))
                                .toList());
        phenomenon.tasks().forEach(task -> describe(task, page));
        return page.toString();
    }

    private void describe(TaskEntry entry, Markdown page) {
        Task<?, ?> task = entry.definition();
        page.paragraph("## " + task.id())
                .paragraph("**" + plain(task.label()) + ".** " + plain(task.question()))
                .table(
                        List.of("input", "symbol", "meaning", "values", "default"),
                        task.inputs().fields().stream()
                                .map(field -> input(task, field))
                                .toList())
                .table(
                        List.of("output", "symbol", "meaning", "values"),
                        task.outputs().fields().stream()
                                .map(PhenomenonPage::row)
                                .toList())
                .list(task.notes().stream().map(Markdown::plain).toList());
        entry.methods().forEach(method -> describe(method, page));
    }

    private static List<String> row(Field field) {
        return new ArrayList<>(List.of(
                code(field.name()), code(field.symbol()), plain(field.label() + ". " + field.help()), values(field)));
    }

    private static List<String> input(Task<?, ?> task, Field field) {
        List<String> rules = new ArrayList<>();
        field.either()
                .ifPresent(group -> rules.add("Give one of "
                        + codes(task.inputs().fields().stream()
                                .filter(other -> other.either().equals(field.either()))
                                .map(Field::name))));
        field.blankMeans().ifPresent(meaning -> rules.add("If blank: " + plain(meaning)));
        field.condition()
                .ifPresent(when -> rules.add("Only when " + code(when.input()) + " is "
                        + (when.words().isEmpty()
                                ? "given"
                                : String.join(" or ", when.words()).replace(Field.NONE, "blank"))));
        if (!field.readBy().isEmpty()) {
            rules.add("Read only by " + codes(field.readBy().stream()));
        }
        List<String> row = row(field);
        row.set(2, row.get(2) + rules.stream().map(rule -> " " + rule + ".").collect(Collectors.joining()));
        row.add(field.defaultText()
                .map(text -> field.isNumeric() ? UNITS.format(field.kind().of(Double.parseDouble(text))) : text)
                .map(Markdown::plain)
                .orElse(""));
        return row;
    }

    private static String values(Field field) {
        return switch (field.type()) {
            case NUMBER -> {
                String unit = UNITS.unit(field.kind()).symbol();
                yield unit.isEmpty() ? "a number" : plain(unit);
            }
            case WHOLE_NUMBER -> "a whole number";
            case YES_NO -> "yes or no";
            case CHOICE -> codes(field.choices().stream().map(Field.Choice::word));
            case FLUID -> "a fluid";
            case METHOD -> "a method of " + code(field.methodOf().orElseThrow());
        };
    }

    private void describe(MethodEntry entry, Markdown page) {
        Method<?, ?> method = entry.definition();
        page.paragraph(
                "### " + plain(method.label()) + " (" + code(method.id()) + (entry.isDefault() ? ", default)" : ")"));
        method.unsafeForDesign().ifPresent(reason -> page.paragraph("**Not for design.** " + plain(reason)));
        page.verbatim(method.equations());
        List<String> facts = new ArrayList<>();
        facts.add("Source: " + plain(method.source()));
        facts.add("Provenance: " + code(method.provenance().id()));
        facts.add("Range: "
                + (method.rangeNote().isEmpty() && entry.range().isEmpty() ? "none is stated." : range(entry)));
        if (!method.accuracy().isEmpty()) {
            facts.add("Stated accuracy: " + plain(method.accuracy()));
        }
        facts.add("Measured accuracy:" + measured(entry));
        method.cautions().forEach(caution -> facts.add("Caution: " + plain(caution)));
        method.notes().forEach(note -> facts.add("Note: " + plain(note)));
        page.list(facts.stream().map(fact -> fact.replace(" \n", "\n")).toList());
    }

    private static String range(MethodEntry entry) {
        StringBuilder text = new StringBuilder(plain(entry.definition().rangeNote()));
        for (RangeCheck check : entry.range()) {
            text.append("\n  - ")
                    .append(plain(check.subject() + ": " + check.allowed().format(UNITS::format)));
        }
        return text.toString();
    }

    private String measured(MethodEntry entry) {
        List<Scores.Result> results = scores.of(entry);
        if (results.isEmpty()) {
            return " " + Validation.notValidated(entry) + ".";
        }
        return results.stream()
                .map(result -> "\n  - " + code(result.validation().output().name()) + " against "
                        + Markdown.link(result.validation().table().id(), "../" + ValidationPage.FILE) + ": "
                        + result.inBrief())
                .collect(Collectors.joining());
    }
}
