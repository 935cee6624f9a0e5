package org.phasebench.io.reference;

import static org.phasebench.io.reference.Markdown.code;
import static org.phasebench.io.reference.Markdown.codes;
import static org.phasebench.io.reference.Markdown.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.phasebench.api.Provenance;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Phenomenon;
import org.phasebench.engine.TaskEntry;

/** The front page of the method reference, with what a user should not take on trust. */
record IndexPage(Catalogue catalogue, Scores scores) {
    private static final String NOT_RECOVERABLE = "Not recoverable";

    @Override
    public String toString() {
        List<TaskEntry> tasks = catalogue.tasks();
        Markdown page = new Markdown("Method reference")
                .paragraph("Phasebench has " + count(tasks, any -> true) + " methods for " + tasks.size()
                        + " tasks. Of these, "
                        + count(tasks, this::isMeasured) + " are [scored against measurements](../validation.md), and "
                        + count(tasks, this::isTestedIndependently) + " against some that they were not fitted to.")
                .table(
                        List.of("phenomenon", "tasks:", "methods:", "scored:"),
                        catalogue.phenomena().stream().map(this::row).toList())
                .paragraph(
                        "In equations `k_v` and `T_{s,in}` have subscripts, `x^2` and `x^(1/4)` are powers, a space is a"
                                + " product, and words follow `--`. A measured accuracy is the mean absolute deviation.");
        provenance(page);
        list(
                page,
                "Unconfirmed",
                "The constants of these methods were not compared with any text. Check them against the"
                        + " work cited before you rely on them.",
                method -> method.definition().provenance() == Provenance.UNCONFIRMED);
        list(
                page,
                "Not for design",
                "These are kept for comparison only, and count in no spread.",
                method -> method.definition().unsafeForDesign().isPresent());
        list(
                page,
                "No measurements behind them",
                "No bundled table scores these methods. Their tests show that they follow"
                        + " their equations, not that the equations are true.",
                method -> !isMeasured(method));
        list(
                page,
                "Scored only on the data they were fitted to",
                "Their scores are no independent test.",
                method -> isMeasured(method) && !isTestedIndependently(method));
        unrecovered(page);
        return page.toString();
    }

    private boolean isMeasured(MethodEntry method) {
        return !scores.of(method).isEmpty();
    }

    private boolean isTestedIndependently(MethodEntry method) {
        return scores.of(method).stream().anyMatch(result -> !result.score().fitted());
    }

    private static String count(List<TaskEntry> tasks, Predicate<MethodEntry> test) {
        return Long.toString(tasks.stream()
                .flatMap(task -> task.methods().stream())
                .filter(test)
                .count());
    }

    private List<String> row(Phenomenon phenomenon) {
        return List.of(
                "[" + plain(phenomenon.label()) + "](" + PhenomenonPage.fileOf(phenomenon) + ")",
                Integer.toString(phenomenon.tasks().size()),
                count(phenomenon.tasks(), any -> true),
                count(phenomenon.tasks(), this::isMeasured));
    }

    private void provenance(Markdown page) {
        List<List<String>> rows = new ArrayList<>();
        for (Provenance each : Provenance.values()) {
            String methods =
                    count(catalogue.tasks(), method -> method.definition().provenance() == each);
            rows.add(List.of(code(each.id()), each.meaning(), methods));
        }
        page.paragraph("## Provenance").table(List.of("word", "meaning", "methods:"), rows);
    }

    private void list(Markdown page, String heading, String meaning, Predicate<MethodEntry> test) {
        List<List<String>> rows = new ArrayList<>();
        for (TaskEntry task : catalogue.tasks()) {
            List<MethodEntry> methods = task.methods().stream().filter(test).toList();
            if (!methods.isEmpty()) {
                rows.add(List.of(
                        link(task),
                        codes(methods.stream().map(MethodEntry::id)),
                        methods.contains(task.defaultMethod()) ? "yes" : "no"));
            }
        }
        if (!rows.isEmpty()) {
            page.paragraph("## " + heading)
                    .paragraph(meaning)
                    .table(List.of("task", "methods", "the default is one"), rows);
        }
    }

    private void unrecovered(Markdown page) {
        List<String> items = new ArrayList<>();
        for (TaskEntry task : catalogue.tasks()) {
            task.definition().notes().stream()
                    .filter(note -> note.startsWith(NOT_RECOVERABLE))
                    .forEach(note -> items.add(link(task) + plain(note).substring(NOT_RECOVERABLE.length())));
        }
        page.paragraph("## Described in the sources, but not recoverable")
                .paragraph(
                        "The sources mention these, but not fully or legibly enough to calculate with. They are not in the product.")
                .list(items);
    }

    private static String link(TaskEntry task) {
        return Markdown.link(task.id(), PhenomenonPage.fileOf(task.phenomenon()));
    }
}
