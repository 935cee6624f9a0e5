package org.phasebench.engine.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.model.Case;
import org.phasebench.model.Input;
import org.phasebench.model.Link;
import org.phasebench.model.Parameter;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.Relation;
import org.phasebench.model.file.ProjectText;
import org.phasebench.model.tree.Projects;
import org.phasebench.units.UnitSet;

/** A project of heaters, edited as the workbench edits it. Every edit is also undone and redone, and compared. */
final class Bench {
    final Heater heater = new Heater();
    final Catalogue catalogue = heater.catalogue("1.0", 4000);
    final TaskEntry task = catalogue.task(Heater.TASK);
    final Project project = Projects.empty();

    private final CommandStack stack = new BasicCommandStack();
    private ProjectResults results = ProjectResults.of(project, catalogue);

    Edit run(Edit edit) {
        String before = text();
        assertTrue(edit.canExecute(), edit.getLabel());
        stack.execute(edit);
        String after = text();
        stack.undo();
        assertEquals(before, text());
        stack.redo();
        assertEquals(after, text());
        return edit;
    }

    /** @param inputs as for {@link #set} */
    Case add(String name, String... inputs) {
        Case made = (Case) run(CaseEdits.create(project, task, name, UnitSet.METRIC))
                .subjects()
                .get(0);
        set(made, inputs);
        return made;
    }

    /** @param inputs each {@code name: value}, or {@code name: =link} */
    void set(Case owner, String... inputs) {
        for (String input : inputs) {
            String[] sides = input.split(": ", 2);
            run(CaseEdits.setInput(owner, catalogue, sides[0], entry(sides[1])));
        }
    }

    void iterate(Case owner, String input, String expression, String start) {
        run(CaseEdits.setInput(owner, catalogue, input, Entry.iteratedLink(expression, start)));
    }

    Parameter parameter(String name, String text) {
        Edit edit = ProjectEdits.addParameter(project, name, entry(text), Optional.empty(), "");
        return (Parameter) run(edit).subjects().get(0);
    }

    void require(Case owner, String tested, Relation relation, String limit) {
        run(CaseEdits.addCriterion(owner, catalogue, tested, relation, entry(limit), ""));
    }

    void choose(Case owner, String method) {
        run(CaseEdits.chooseMethod(owner, task.method(method)));
    }

    private static Entry entry(String text) {
        return text.startsWith("=") ? Entry.link(text.substring(1)) : Entry.typed(text);
    }

    /** Cases "0", "1" and so on, each a kelvin warmer than the one before. They stand in the file last first. */
    List<Case> chain(int length) {
        Case model = add("0", "rise: 1 K");
        List<Case> chain = new ArrayList<>(List.of(model));
        for (int i = 1; i < length; i++) {
            Case next = EcoreUtil.copy(model);
            next.setId(Projects.newId());
            next.setName(Integer.toString(i));
            Link link = ProjectFactory.eINSTANCE.createLink();
            link.setExpression("[" + (i - 1) + "].outlet");
            input(next, "inlet").setLink(link);
            chain.add(next);
        }
        project.getCases().addAll(0, chain.subList(1, length).reversed());
        return chain;
    }

    static Input input(Case owner, String name) {
        return Projects.findInput(owner, name).orElseThrow();
    }

    ProjectSnapshot snapshot() {
        return ProjectSnapshot.of(project, catalogue);
    }

    /** Brought up to date from the last, never calculated afresh. */
    ProjectResults results() {
        results = results.update(snapshot(), Progress.NONE);
        return results;
    }

    CaseResult result(Case owner) {
        return results().findCase(owner.getId()).orElseThrow();
    }

    double number(Case owner, String field) {
        Value value = result(owner).value(field);
        assertInstanceOf(Value.Quantity.class, value, this::problems);
        return value.number();
    }

    String problems() {
        return describe(results());
    }

    static String describe(ProjectResults results) {
        return results.problems().stream().map(each -> each.text(UnitSet.SI)).collect(Collectors.joining("\n"));
    }

    void assertProblem(String beginning, String... words) {
        assertTrue(
                problems()
                        .lines()
                        .anyMatch(line -> line.startsWith(beginning)
                                && Arrays.stream(words).allMatch(line::contains)),
                this::problems);
    }

    String text() {
        return ProjectText.format(project);
    }
}
