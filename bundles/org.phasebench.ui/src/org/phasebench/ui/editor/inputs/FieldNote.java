package org.phasebench.ui.editor.inputs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.OverriddenFluid;
import org.phasebench.engine.project.Value;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.settings.Values;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Words;

/** What is said below a field: its fault, the value of its link, or why it has no effect. */
record FieldNote(String text, Color colour, Color labelColour) {
    private static final int MOST_READERS_NAMED = 3;

    /** @param begun whether just the equals sign has been typed */
    static FieldNote of(LiveCase live, Field field, boolean begun) {
        if (begun) {
            return new FieldNote("Type an expression, or press Ctrl+L to pick a value.", Look.faint(), Look.ink());
        }
        return live.answers()
                .map(answers -> of(answers, field, live.isStale()))
                .orElse(new FieldNote("", Look.faint(), Look.ink()));
    }

    private static FieldNote of(LiveCase.Answers answers, Field field, boolean stale) {
        Inputs inputs = answers.comparison().inputs();
        List<Notice> notices = answers
                .chosen()
                .map(Outcome::notices)
                .orElseGet(() -> inputs.faults().stream().map(Notice::of).toList())
                .stream()
                .filter(notice -> notice.input().equals(field.name()))
                .toList();
        if (!notices.isEmpty() && notices.getFirst().level().compareTo(Notice.Level.FAILURE) <= 0) {
            return new FieldNote(Words.of(notices.getFirst().message()), Look.error(), Look.error());
        }
        Optional<Value> linked = answers.result().linkedValue(field.name());
        Optional<String> idle = inapplicable(inputs, field)
                .or(() -> answers.chosen().flatMap(chosen -> unread(chosen.method(), field)));
        Optional<String> outside = linked.flatMap(each -> each.causes().stream().findFirst())
                .map(Values::origin)
                .or(() -> notices.stream()
                        .filter(notice -> notice.level() == Notice.Level.RANGE)
                        .findFirst()
                        .map(notice -> "outside the chosen method's range"));
        Optional<Fluid> fluid = field.type() == Field.Type.FLUID && field.isSet(inputs.values())
                ? Optional.of((Fluid) field.get(inputs.values()))
                : Optional.empty();
        Optional<String> overridden = fluid.map(each -> each instanceof OverriddenFluid changed
                ? changed.property().label() + " overridden: "
                        + Words.of(changed.property().kind().of(changed.value()))
                : null);
        Optional<String> inHouse = fluid.flatMap(
                        each -> inputs.task().catalogue().fluids().inHouseOwnerOf(each.name()))
                .map(origin -> "in-house, from " + origin.credit());
        Optional<String> value = linked.map(each ->
                stale ? "calculating…" : "= " + each.show(Environment.get().units()));
        String text = Stream.of(value, overridden, inHouse, outside, idle)
                .flatMap(Optional::stream)
                .collect(Collectors.joining("; "));
        if (outside.isPresent() || overridden.isPresent()) {
            return new FieldNote(text, Look.warning(), Look.warning());
        }
        return idle.isPresent()
                ? new FieldNote(text, Look.faint(), Look.faint())
                : new FieldNote(text, Look.link(), Look.ink());
    }

    private static Optional<String> inapplicable(Inputs inputs, Field field) {
        return field.condition().flatMap(when -> {
            Field other = inputs.task().definition().inputs().field(when.input());
            String word = other.word(inputs.values());
            if (when.words().isEmpty() ? !word.equals(Field.NONE) : when.words().contains(word)) {
                return Optional.empty();
            }
            String needed = when.words().stream()
                    .map(each -> each.equals(Field.NONE) ? "blank" : Words.label(other, each))
                    .collect(Collectors.joining(" or "));
            return Optional.of("applies only if " + other.label() + " is " + (needed.isEmpty() ? "given" : needed));
        });
    }

    /** Nothing is known of what an office's own method reads. */
    private static Optional<String> unread(MethodEntry chosen, Field field) {
        List<String> readers = field.readBy();
        if (readers.isEmpty()
                || readers.contains(chosen.id())
                || chosen.origin().inHouse()) {
            return Optional.empty();
        }
        String names = readers.stream()
                .map(id -> chosen.task()
                        .findMethod(id)
                        .map(method -> method.definition().label())
                        .orElse(id))
                .collect(Collectors.joining("; "));
        return Optional.of(
                readers.size() > MOST_READERS_NAMED ? "not used by the chosen method" : "used only by " + names);
    }
}
