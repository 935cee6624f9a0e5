package org.phasebench.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.Interval;
import org.phasebench.api.Limit;
import org.phasebench.api.Variable;
import org.phasebench.engine.TaskEntry;
import org.phasebench.units.expression.Compiled;
import org.phasebench.units.expression.Operator;
import org.phasebench.units.expression.Syntax;
import org.phasebench.units.expression.Type;

/** Turns {@code range:} lines into limits, which the engine tests and shows as it does any method's. */
final class Ranges {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private final TaskEntry task;
    private final Names names;
    private final List<Step> steps;

    /** @param steps takes those that work out what is limited */
    Ranges(TaskEntry task, Names names, List<Step> steps) {
        this.task = task;
        this.names = names;
        this.steps = steps;
    }

    List<Limit> read(Statement.Directive line) {
        List<Limit> conditions =
                line.condition().map(text -> limits(text, null)).orElse(List.of());
        Term applies =
                line.condition().map(text -> names.compile(text, Type.TRUTH)).orElse(null);
        return limits(line.body(), applies).stream()
                .map(limit -> new Limit(limit.test(), conditions, ""))
                .toList();
    }

    private List<Limit> limits(Piece text, Term applies) {
        Term term = names.compile(text, Type.TRUTH);
        List<Compiled.Comparison> comparisons = term.compiled().comparisons();
        if (comparisons.size() != conjuncts(term.syntax())) {
            return List.of(onWord(term));
        }
        Map<String, Interval> intervals = new LinkedHashMap<>();
        Map<String, Term> subjects = new LinkedHashMap<>();
        for (Compiled.Comparison comparison : comparisons) {
            boolean mirrored = comparison.left().isConstant();
            if (mirrored == comparison.right().isConstant()) {
                throw text.mistake("a range compares something with a constant; limit a ratio or a difference instead");
            }
            Syntax syntax =
                    mirrored ? comparison.syntax().right() : comparison.syntax().left();
            Piece subject = balanced(text, syntax);
            double bound = (mirrored ? comparison.left() : comparison.right()).evaluate(new double[0]);
            List<Symbol> reads = term.reads();
            subjects.put(
                    subject.words(),
                    new Term(subject, syntax, mirrored ? comparison.right() : comparison.left(), reads));
            intervals.merge(
                    subject.words(), interval(text, comparison.syntax().operator(), mirrored, bound), Ranges::common);
        }
        List<Limit> limits = new ArrayList<>();
        intervals.forEach((subject, interval) -> {
            if (interval.min() > interval.max()) {
                throw text.mistake("nothing lies in this range: its lower end is above its upper end");
            }
            limits.add(new Limit(test(subjects.get(subject), interval, applies), List.of(), ""));
        });
        return limits;
    }

    /** The span of a part of an expression leaves out a bracket at its very start or end. */
    private static Piece balanced(Piece text, Syntax syntax) {
        String all = text.text();
        int start = syntax.span().start();
        int end = syntax.span().end();
        int depth = 0;
        for (int i = syntax.span().start(); i < syntax.span().end(); i++) {
            depth += all.charAt(i) == '(' ? 1 : all.charAt(i) == ')' ? -1 : 0;
            if (depth < 0) {
                start = Math.max(0, all.lastIndexOf('(', start - 1));
                depth = 0;
            }
        }
        for (; depth > 0; depth--) {
            end = Math.max(end, all.indexOf(')', end) + 1);
        }
        return text.part(start, end);
    }

    private static int conjuncts(Syntax syntax) {
        return syntax instanceof Syntax.Binary binary && binary.operator() == Operator.AND
                ? conjuncts(binary.left()) + conjuncts(binary.right())
                : 1;
    }

    private static Interval interval(Piece text, Operator operator, boolean mirrored, double bound) {
        if (operator == Operator.UNEQUAL) {
            throw text.mistake("a range cannot leave out one value; write 'no result if' for that");
        }
        if (operator == Operator.EQUAL) {
            return Interval.between(bound, bound);
        }
        boolean included = operator == Operator.AT_MOST || operator == Operator.AT_LEAST;
        boolean upper = (operator == Operator.AT_MOST || operator == Operator.LESS) != mirrored;
        return upper ? new Interval(-ENDLESS, true, bound, included) : new Interval(bound, included, ENDLESS, true);
    }

    private static Interval common(Interval one, Interval other) {
        Interval lower = one.min() >= other.min() ? one : other;
        Interval upper = one.max() <= other.max() ? one : other;
        return new Interval(lower.min(), lower.minIncluded(), upper.max(), upper.maxIncluded());
    }

    private Limit.Test test(Term subject, Interval interval, Term applies) {
        String text = subject.source().words();
        if (field(text).isPresent()) {
            return new Limit.OnField(text, interval);
        }
        Variable variable = names.symbol(text)
                .map(Symbol::variable)
                .orElseGet(() -> new Variable(
                        text, "Quantity", ((Type.Quantity) subject.compiled().type()).kind()));
        steps.add(frame -> {
            if (applies == null || applies.value(frame) == 1) {
                double value = subject.value(frame);
                if (Double.isNaN(value) && !subject.failsForBlank(frame)) {
                    throw subject.failure(frame);
                }
                frame.note(variable, value);
            }
        });
        return new Limit.OnVariable(variable, interval);
    }

    private Optional<Field> field(String name) {
        return task.definition()
                .inputs()
                .find(name)
                .or(() -> task.definition().outputs().find(name));
    }

    /** Tries each word that the one input or output can have. */
    private Limit onWord(Term term) {
        Symbol symbol = term.reads().size() == 1 ? term.reads().getFirst() : null;
        if (symbol == null
                || symbol.type() instanceof Type.Quantity
                || field(symbol.name()).isEmpty()
                || !isLogic(term.syntax())) {
            throw term.source()
                    .mistake("a range is comparisons with constants, joined by 'and', or the words that one input "
                            + "may have; put each on a line of its own");
        }
        List<String> words = symbol.type() instanceof Type.Words all ? all.words() : List.of("no", "yes");
        List<String> allowed = new ArrayList<>();
        double[] slots = new double[names.slotCount()];
        for (int i = 0; i < words.size(); i++) {
            slots[symbol.slot()] = i;
            if (term.compiled().evaluate(slots) == 1) {
                allowed.add(words.get(i));
            }
        }
        if (allowed.isEmpty()) {
            throw term.source().mistake("nothing lies in this range; join the words with 'or'");
        }
        return Limit.oneOf(symbol.name(), allowed.toArray(new String[0]));
    }

    private static boolean isLogic(Syntax syntax) {
        return switch (syntax) {
            case Syntax.Binary binary -> isLogic(binary.left()) && isLogic(binary.right());
            case Syntax.Not not -> isLogic(not.operand());
            default ->
                syntax instanceof Syntax.Reference || syntax instanceof Syntax.Word || syntax instanceof Syntax.Truth;
        };
    }
}
