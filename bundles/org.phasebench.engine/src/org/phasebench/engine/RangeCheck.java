package org.phasebench.engine;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Message;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;

/** A {@link Limit} with its names looked up once, so that testing it costs a comparison or two. */
public final class RangeCheck {
    /** How a limit stands in one case. */
    public enum Verdict {
        MET,
        BROKEN,
        NOT_APPLICABLE
    }

    /** @param value the case's value, or empty text if it has none */
    public record Finding(Verdict verdict, Message value) {}

    private final Limit limit;
    private final RangeCheck[] conditions;
    private final Field input;
    private final Field output;
    private final Variable variable;
    private final Interval interval;
    private final List<String> words;

    RangeCheck(Task<?, ?> task, Limit limit) {
        this.limit = limit;
        conditions = new RangeCheck[limit.conditions().size()];
        for (int i = 0; i < conditions.length; i++) {
            conditions[i] = new RangeCheck(task, limit.conditions().get(i));
        }
        String name = "";
        switch (limit.test()) {
            case Limit.OnField test -> {
                name = test.name();
                variable = null;
                interval = test.interval();
                words = null;
            }
            case Limit.OnVariable test -> {
                variable = test.variable();
                interval = test.interval();
                words = null;
            }
            case Limit.OnWord test -> {
                name = test.name();
                variable = null;
                interval = null;
                words = test.words();
            }
        }
        input = task.inputs().find(name).orElse(null);
        output = task.outputs().find(name).orElse(null);
        if (variable == null && (input == null && output == null || words == null && !field().isNumeric())) {
            throw new IllegalArgumentException("a range names " + name + ", which is no number of " + task.id());
        }
    }

    public Limit limit() {
        return limit;
    }

    /** Such as "Diameter", or "Prandtl number Pr_L". */
    public String subject() {
        return variable == null ? field().label() : variable.label() + " " + variable.symbol();
    }

    /** Such as "3.2 mm to 13 mm, where fluid is Water". */
    public Message allowed() {
        Message text = words == null ? interval.describe(kind()) : Message.of("{}", String.join(" or ", words));
        for (int i = 0; i < conditions.length; i++) {
            String subject = conditions[i].subject();
            text = Message.of(
                    i == 0 ? "{}, where {} is {}" : "{} and {} is {}",
                    text,
                    subject.substring(0, 1).toLowerCase(Locale.ROOT) + subject.substring(1),
                    conditions[i].allowed());
        }
        return text;
    }

    /** For a report's table of range checks. The outcome must have its working. */
    public Finding examine(EObject inputs, Outcome outcome) {
        ToDoubleFunction<Variable> noted = outcome.working()::valueOf;
        Verdict verdict = verdict(inputs, outcome.outputs(), noted);
        return new Finding(
                verdict, verdict == Verdict.NOT_APPLICABLE ? Message.of("") : value(inputs, outcome.outputs(), noted));
    }

    void addVariablesTo(Set<Variable> variables) {
        if (variable != null) {
            variables.add(variable);
        }
        for (RangeCheck condition : conditions) {
            condition.addVariablesTo(variables);
        }
    }

    boolean isBroken(EObject inputs, EObject outputs, ToDoubleFunction<Variable> noted) {
        return verdict(inputs, outputs, noted) == Verdict.BROKEN;
    }

    private Verdict verdict(EObject inputs, EObject outputs, ToDoubleFunction<Variable> noted) {
        for (RangeCheck condition : conditions) {
            if (condition.verdict(inputs, outputs, noted) != Verdict.MET) {
                return Verdict.NOT_APPLICABLE;
            }
        }
        if (words != null) {
            return words.contains(word(inputs, outputs)) ? Verdict.MET : Verdict.BROKEN;
        }
        double value = number(inputs, outputs, noted);
        if (Double.isNaN(value)) {
            return Verdict.NOT_APPLICABLE;
        }
        // A group that grows without bound meets a limit that has no upper end.
        double finite = Double.isInfinite(value) ? Math.copySign(Double.MAX_VALUE, value) : value;
        return interval.contains(finite) ? Verdict.MET : Verdict.BROKEN;
    }

    Notice notice(EObject inputs, EObject outputs, ToDoubleFunction<Variable> noted) {
        Message message = Message.of(
                "{} is {}; the method's range is {}.{}",
                subject(),
                value(inputs, outputs, noted),
                allowed(),
                limit.advice().isEmpty() ? "" : " " + limit.advice());
        return new Notice(Notice.Level.RANGE, input == null ? "" : input.name(), message);
    }

    private Message value(EObject inputs, EObject outputs, ToDoubleFunction<Variable> noted) {
        return Message.of("{}", words == null ? kind().of(number(inputs, outputs, noted)) : word(inputs, outputs));
    }

    private double number(EObject inputs, EObject outputs, ToDoubleFunction<Variable> noted) {
        if (variable != null) {
            return noted.applyAsDouble(variable);
        }
        return isOnOutput(outputs) ? output.number(outputs) : input.number(inputs);
    }

    private String word(EObject inputs, EObject outputs) {
        return isOnOutput(outputs) ? output.word(outputs) : input.word(inputs);
    }

    private boolean isOnOutput(EObject outputs) {
        return input == null || output != null && output.isSet(outputs);
    }

    private Field field() {
        return input == null ? output : input;
    }

    private Kind kind() {
        return variable == null ? field().kind() : variable.kind();
    }
}
