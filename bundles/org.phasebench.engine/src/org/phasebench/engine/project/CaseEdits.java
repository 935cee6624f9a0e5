package org.phasebench.engine.project;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.FieldValues;
import org.phasebench.engine.FluidProperty;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.OverriddenFluid;
import org.phasebench.engine.TaskEntry;
import org.phasebench.model.Case;
import org.phasebench.model.Container;
import org.phasebench.model.Criterion;
import org.phasebench.model.Input;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.ProjectPackage;
import org.phasebench.model.Relation;
import org.phasebench.model.tree.Projects;
import org.phasebench.units.UnitSet;

/** Edits of what a case calculates. Each throws {@link RefusedEdit} for a case whose task is missing. */
public final class CaseEdits {
    private CaseEdits() {}

    /**
     * A new case with every input written out at its default.
     *
     * @param name numbered if it is taken; empty for the task's label
     */
    public static Edit create(Container parent, TaskEntry task, String name, UnitSet units) {
        return create(parent, task.defaultMethod(), name, field -> TypedText.ofOpening(field, units));
    }

    /** A new case that repeats some inputs, such as those of a row of a table. */
    public static Edit create(
            Container parent, Inputs inputs, MethodEntry chosen, String name, String notes, UnitSet units) {
        if (!inputs.faults().isEmpty()) {
            throw new RefusedEdit("Its inputs cannot be read. "
                    + Notice.of(inputs.faults().getFirst()).text(units));
        }
        EObject values = inputs.values();
        Edit edit = create(
                parent,
                chosen,
                name,
                field -> field.isNumeric() && field.isSet(values)
                        ? TypedText.of(field.kind().of(field.number(values)), units)
                        : field.word(values));
        ((Case) edit.subjects().getFirst()).setNotes(notes);
        return edit;
    }

    private static Edit create(Container parent, MethodEntry chosen, String name, Function<Field, String> textOf) {
        TaskEntry task = chosen.task();
        Project project = Links.projectOf(parent);
        Case made = ProjectFactory.eINSTANCE.createCase();
        made.setId(Projects.newId());
        made.setName(
                new CaseNames(project).claim(name.isBlank() ? task.definition().label() : name));
        made.setTask(task.id());
        made.setMethod(chosen.id());
        namePlugins(made, chosen);
        for (Field field : task.definition().inputs().fields()) {
            made.getInputs().add(newInput(project, field, Entry.typed(textOf.apply(field))));
        }
        TreeEdits.requireRoom(parent, List.of(made));
        return new Edit("New case", made).add(parent.getCases(), made);
    }

    static void namePlugins(Case owner, MethodEntry chosen) {
        owner.setPlugin(chosen.task().phenomenon().origin().id());
        owner.setMethodPlugin(methodPluginOf(chosen));
    }

    private static String methodPluginOf(MethodEntry method) {
        return method.origin().equals(method.task().phenomenon().origin())
                ? ""
                : method.origin().id();
    }

    private static Input newInput(Project project, Field field, Entry entry) {
        return Links.filled(project, ProjectFactory.eINSTANCE.createInput(), field.name(), entry);
    }

    /** Gives an input a value or a link. Unless it is left blank, its either-or alternatives are. */
    public static Edit setInput(Case owner, Catalogue catalogue, String name, Entry entry) {
        TaskEntry task = taskOf(owner, catalogue);
        Field field = task.input(name);
        boolean blank = entry instanceof Entry.Typed(String text) && FieldValues.isBlank(text);
        Entry none = Entry.typed(Field.NONE);
        Edit edit = new Edit((entry instanceof Entry.Linked ? "Link " : "Set ") + field.label(), owner);
        put(edit, owner, field, blank && field.isOptional() ? none : entry);
        GoalEdits.yieldTo(edit, owner, task, field, blank);
        if (!blank) {
            CaseText.alternatives(task, field).forEach(other -> put(edit, owner, other, none));
        }
        return edit;
    }

    /**
     * Holds one property of a typed fluid at a value, in place of any that was overridden before.
     *
     * @param quantity with its unit; blank takes the override away
     */
    public static Edit overrideProperty(
            Case owner, Catalogue catalogue, String input, FluidProperty property, String quantity) {
        TaskEntry task = taskOf(owner, catalogue);
        Field field = task.input(input);
        SettingText fluid = CaseText.of(owner).inputOrDefault(task, field);
        if (field.type() != Field.Type.FLUID || fluid.link().isPresent() || fluid.isBlank()) {
            throw new RefusedEdit("A property can be overridden only for a fluid that is chosen in the case itself.");
        }
        String text = quantity.isBlank()
                ? OverriddenFluid.baseName(fluid.value())
                : OverriddenFluid.text(fluid.value(), property, quantity);
        Edit edit = new Edit(quantity.isBlank() ? "Remove override" : "Override " + property.label(), owner);
        put(edit, owner, field, Entry.typed(text));
        return edit;
    }

    private static void put(Edit edit, Case owner, Field field, Entry entry) {
        Project project = Links.projectOf(owner);
        Projects.findInput(owner, field.name())
                .ifPresentOrElse(
                        input -> Links.enter(edit, project, input, entry),
                        () -> edit.add(owner.getInputs(), newInput(project, field, entry)));
    }

    /** Writes out the inputs that the task has gained since the case was saved, and drops those that it has lost. */
    public static Edit matchTask(Case owner, Catalogue catalogue, UnitSet units) {
        TaskEntry task = taskOf(owner, catalogue);
        CaseText text = CaseText.of(owner);
        Edit edit = new Edit("Update inputs", owner);
        for (Input input : owner.getInputs()) {
            if (Names.attempt(() -> task.input(input.getName())).isEmpty()) {
                edit.remove(owner.getInputs(), input).tell(List.of("The input " + input.getName() + " is removed."));
            }
        }
        for (Field field : task.definition().inputs().fields()) {
            if (text.input(field.name()).isEmpty()) {
                boolean blank = text.inputOrDefault(task, field).isBlank();
                put(edit, owner, field, Entry.typed(blank ? Field.NONE : TypedText.ofDefault(field, units)));
            }
        }
        return edit;
    }

    public static Edit chooseMethod(Case owner, MethodEntry method) {
        if (!method.task().id().equals(owner.getTask())) {
            throw new RefusedEdit(method.id() + " is not a method of " + owner.getTask() + ".");
        }
        return new Edit("Choose " + method.definition().label(), owner)
                .set(owner, ProjectPackage.Literals.CASE__METHOD, method.id())
                .set(owner, ProjectPackage.Literals.CASE__METHOD_PLUGIN, methodPluginOf(method));
    }

    /** What a criterion can test: the outputs, then the other inputs. */
    public static List<Field> testableFields(TaskEntry task) {
        return Names.fieldsOf(task.definition());
    }

    public static Edit addCriterion(
            Case owner, Catalogue catalogue, String tested, Relation relation, Entry limit, String description) {
        requireTestable(owner, catalogue, tested, relation);
        Criterion made =
                Links.filled(Links.projectOf(owner), ProjectFactory.eINSTANCE.createCriterion(), tested, limit);
        made.setMustBe(relation);
        made.setDescription(description);
        return new Edit("Add criterion", owner).add(owner.getCriteria(), made);
    }

    public static Edit changeCriterion(
            Criterion criterion,
            Catalogue catalogue,
            String tested,
            Relation relation,
            Entry limit,
            String description) {
        Case owner = (Case) criterion.eContainer();
        requireTestable(owner, catalogue, tested, relation);
        return Links.enter(new Edit("Change criterion", owner), Links.projectOf(owner), criterion, limit)
                .set(criterion, ProjectPackage.Literals.SETTING__NAME, tested)
                .set(criterion, ProjectPackage.Literals.CRITERION__MUST_BE, relation)
                .set(criterion, ProjectPackage.Literals.CRITERION__DESCRIPTION, description);
    }

    public static Edit removeCriterion(Criterion criterion, Catalogue catalogue) {
        Case owner = (Case) criterion.eContainer();
        taskOf(owner, catalogue);
        return new Edit("Remove criterion", owner).remove(owner.getCriteria(), criterion);
    }

    private static void requireTestable(Case owner, Catalogue catalogue, String tested, Relation relation) {
        Field field = testableFields(taskOf(owner, catalogue)).stream()
                .filter(each -> each.name().equals(tested))
                .findFirst()
                .orElseThrow(() -> new RefusedEdit("'" + owner.getName() + "' has no input or output " + tested + "."));
        if (!field.isNumeric() && relation != Relation.EQUAL_TO && relation != Relation.OTHER_THAN) {
            throw new RefusedEdit(field.label() + " is a word, so it can only be equal to, or other than, a word.");
        }
    }

    static TaskEntry taskOf(Case owner, Catalogue catalogue) {
        return catalogue
                .findTask(owner.getTask())
                .orElseThrow(() -> new RefusedEdit("'" + owner.getName() + "' is read-only. "
                        + CaseText.of(owner).absence(catalogue).orElseThrow().reason()));
    }
}
