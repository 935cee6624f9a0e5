package org.phasebench.api;

import java.util.ArrayList;
import java.util.List;

/**
 * One edge of the range in which a method was fitted or derived. Beyond it the method still answers, as out of range.
 *
 * <p>A limit on a name is on the output of that name if the method gave one, and otherwise on the input. A limit on a
 * {@link Variable} is on the value last {@linkplain Context#note noted}. A limit on something that has no value in the
 * case at hand does not apply.
 *
 * @param conditions the limit applies only where all of these hold
 * @param advice what the user should know or do when the limit is broken, or empty
 */
public record Limit(Test test, List<Limit> conditions, String advice) {
    /** What is compared with what. Later releases may add forms. */
    public sealed interface Test {}

    public record OnField(String name, Interval interval) implements Test {}

    public record OnVariable(Variable variable, Interval interval) implements Test {}

    /** A fluid by its proper name, a choice by its word, or {@code none} for an input left blank. */
    public record OnWord(String name, List<String> words) implements Test {}

    public Limit {
        conditions = List.copyOf(conditions);
    }

    public static Limit between(String name, double min, double max) {
        return of(new OnField(name, Interval.between(min, max)));
    }

    public static Limit between(Variable variable, double min, double max) {
        return of(new OnVariable(variable, Interval.between(min, max)));
    }

    public static Limit atLeast(String name, double min) {
        return between(name, min, Double.POSITIVE_INFINITY);
    }

    public static Limit atLeast(Variable variable, double min) {
        return between(variable, min, Double.POSITIVE_INFINITY);
    }

    public static Limit atMost(String name, double max) {
        return between(name, Double.NEGATIVE_INFINITY, max);
    }

    public static Limit atMost(Variable variable, double max) {
        return between(variable, Double.NEGATIVE_INFINITY, max);
    }

    public static Limit above(String name, double min) {
        return of(new OnField(name, new Interval(min, false, Double.POSITIVE_INFINITY, true)));
    }

    public static Limit above(Variable variable, double min) {
        return of(new OnVariable(variable, new Interval(min, false, Double.POSITIVE_INFINITY, true)));
    }

    public static Limit below(String name, double max) {
        return of(new OnField(name, new Interval(Double.NEGATIVE_INFINITY, true, max, false)));
    }

    public static Limit below(Variable variable, double max) {
        return of(new OnVariable(variable, new Interval(Double.NEGATIVE_INFINITY, true, max, false)));
    }

    public static Limit oneOf(String name, String... words) {
        return of(new OnWord(name, List.of(words)));
    }

    private static Limit of(Test test) {
        return new Limit(test, List.of(), "");
    }

    public Limit when(Limit condition) {
        List<Limit> all = new ArrayList<>(conditions);
        all.add(condition);
        return new Limit(test, all, advice);
    }

    public Limit advising(String sentence) {
        return new Limit(test, conditions, sentence);
    }
}
