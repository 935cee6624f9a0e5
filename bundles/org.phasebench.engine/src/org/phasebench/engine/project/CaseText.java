package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.Message;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.TaskEntry;
import org.phasebench.model.Case;
import org.phasebench.model.Criterion;
import org.phasebench.model.Input;
import org.phasebench.model.Relation;

/** What bears on the results of a {@link Case}, in a form that cannot change. */
record CaseText(
        String id,
        String name,
        String task,
        String method,
        String plugin,
        String methodPlugin,
        List<SettingText> inputs,
        List<CriterionText> criteria,
        Optional<GoalText> goal) {

    record CriterionText(SettingText limit, Relation relation, String description) {}

    static CaseText of(Case source) {
        List<SettingText> inputs = new ArrayList<>(source.getInputs().size());
        for (Input input : source.getInputs()) {
            inputs.add(SettingText.of(input));
        }
        List<CriterionText> criteria = new ArrayList<>();
        for (Criterion criterion : source.getCriteria()) {
            criteria.add(
                    new CriterionText(SettingText.of(criterion), criterion.getMustBe(), criterion.getDescription()));
        }
        return new CaseText(
                source.getId(),
                source.getName(),
                source.getTask(),
                source.getMethod(),
                source.getPlugin(),
                source.getMethodPlugin(),
                inputs,
                criteria,
                Optional.ofNullable(source.getGoal()).map(GoalText::of));
    }

    Optional<SettingText> input(String wanted) {
        for (SettingText input : inputs) {
            if (input.name().equalsIgnoreCase(wanted)) {
                return Optional.of(input);
            }
        }
        return Optional.empty();
    }

    /** An input that the file lacks has its default, unless an alternative to it is given. */
    SettingText inputOrDefault(TaskEntry entry, Field field) {
        return input(field.name()).orElseGet(() -> {
            boolean displaced = alternatives(entry, field).stream()
                    .flatMap(other -> input(other.name()).stream())
                    .anyMatch(other -> !other.isBlank());
            return SettingText.typed(
                    field.name(), displaced ? Field.NONE : field.defaultText().orElse(Field.NONE));
        });
    }

    /** The other inputs of its either-or group. */
    static List<Field> alternatives(TaskEntry entry, Field field) {
        return entry.definition().inputs().fields().stream()
                .filter(other -> other != field
                        && field.either().isPresent()
                        && other.either().equals(field.either()))
                .toList();
    }

    CaseText withInput(String input, String text) {
        List<SettingText> changed = new ArrayList<>(inputs);
        changed.removeIf(each -> each.name().equalsIgnoreCase(input));
        changed.add(SettingText.typed(input, text));
        // A value that is set must not be overruled by solving.
        Optional<GoalText> kept = goal.filter(each -> !each.solves(input));
        return new CaseText(id, name, task, method, plugin, methodPlugin, changed, criteria, kept);
    }

    /** All that decides which steps it has, and what the links to it mean. */
    List<Object> outline() {
        return List.of(
                id,
                name,
                task,
                method,
                goal.map(GoalText::input),
                inputs.stream()
                        .filter(input -> input.link().isPresent())
                        .map(SettingText::name)
                        .toList(),
                criteria.stream().map(criterion -> criterion.limit().name()).toList());
    }

    CaseText withMethod(String chosen) {
        return new CaseText(id, name, task, chosen, plugin, methodPlugin, inputs, criteria, goal);
    }

    /** Why the case cannot be calculated with these plug-ins, if it cannot. */
    Optional<Cause> absence(Catalogue catalogue) {
        Optional<TaskEntry> entry = catalogue.findTask(task);
        if (entry.isPresent() && entry.get().findMethod(method).isPresent()) {
            return Optional.empty();
        }
        String what = entry.isEmpty() ? "task " + task : "method " + method;
        String from = entry.isEmpty() || methodPlugin.isEmpty() ? plugin : methodPlugin;
        boolean installed = catalogue.contributions().stream()
                .anyMatch(each -> each.origin().id().equals(from));
        Message reason = from.isEmpty() || installed
                ? Message.of("No installed plug-in gives the {}.", what)
                : Message.of("The {} needs the plug-in {}, which is not installed.", what, from);
        return Optional.of(new Cause(Cause.Type.MISSING_PLUGIN, id, name, "", reason));
    }
}
