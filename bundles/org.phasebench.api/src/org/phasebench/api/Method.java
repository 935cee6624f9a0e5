package org.phasebench.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** One way to answer a task: a formula, with what a user must know to trust it. */
public final class Method<I, O> {
    private final String id;
    private final String label;
    private final String source;
    private final Provenance provenance;
    private final List<String> equations;
    private final List<Limit> range;
    private final String rangeNote;
    private final String accuracy;
    private final List<String> notes;
    private final List<String> cautions;
    private final List<String> fittedTo;
    private final Optional<String> unsafeForDesign;
    private final Formula<? super I, ? super O> formula;

    private Method(Builder builder, Formula<? super I, ? super O> formula) {
        id = builder.id;
        label = builder.label;
        source = Objects.requireNonNull(builder.source, "a method needs its source");
        provenance = builder.provenance;
        equations = List.copyOf(builder.equations);
        range = List.copyOf(builder.range);
        rangeNote = builder.rangeNote;
        accuracy = builder.accuracy;
        notes = List.copyOf(builder.notes);
        cautions = List.copyOf(builder.cautions);
        fittedTo = List.copyOf(builder.fittedTo);
        unsafeForDesign = Optional.ofNullable(builder.unsafeForDesign);
        this.formula = formula;
    }

    /** @param id lower case with hyphens; scripts and projects refer to it, so it never changes */
    public static Builder named(String id, String label) {
        return new Builder(Ids.checked(id), label);
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public String source() {
        return source;
    }

    public Provenance provenance() {
        return provenance;
    }

    public List<String> equations() {
        return equations;
    }

    public List<Limit> range() {
        return range;
    }

    public String rangeNote() {
        return rangeNote;
    }

    public String accuracy() {
        return accuracy;
    }

    public List<String> notes() {
        return notes;
    }

    public List<String> cautions() {
        return cautions;
    }

    public List<String> fittedTo() {
        return fittedTo;
    }

    public Optional<String> unsafeForDesign() {
        return unsafeForDesign;
    }

    public Formula<? super I, ? super O> formula() {
        return formula;
    }

    @Override
    public String toString() {
        return id;
    }

    /** Describes a method; {@link #formula} completes it. */
    public static final class Builder {
        private final String id;
        private final String label;
        private final List<String> equations = new ArrayList<>();
        private final List<Limit> range = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final List<String> cautions = new ArrayList<>();
        private final List<String> fittedTo = new ArrayList<>();
        private String source;
        private Provenance provenance;
        private String rangeNote = "";
        private String accuracy = "";
        private String unsafeForDesign;

        private Builder(String id, String label) {
            this.id = id;
            this.label = label;
        }

        /** @param citation author, year and equation */
        public Builder source(String citation, Provenance traced) {
            source = citation;
            provenance = Objects.requireNonNull(traced);
            return this;
        }

        /**
         * Adds equations, one a line, in plain text that is typeset for the user: {@code k_v} and {@code T_{s,in}}
         * are subscripts, {@code x^2} and {@code x^(1/4)} powers, {@code sqrt(x)} a root, a space a product. Words
         * go after {@code " -- "}; a line that begins with {@code "-- "} is all words.
         */
        public Builder equations(String lines) {
            lines.lines().map(String::strip).filter(line -> !line.isEmpty()).forEach(equations::add);
            return this;
        }

        public Builder range(Limit... limits) {
            return range(List.of(limits));
        }

        public Builder range(List<Limit> limits) {
            range.addAll(limits);
            return this;
        }

        /** The part of the range that no limit can test, such as "a smooth interface". */
        public Builder rangeNote(String sentence) {
            rangeNote = sentence;
            return this;
        }

        /** What the author states, and what else is known. Scores on bundled data are calculated, not written here. */
        public Builder accuracy(String sentence) {
            accuracy = sentence;
            return this;
        }

        /** Background for the method's page: a repaired misprint, the variant that is implemented. */
        public Builder note(String sentence) {
            notes.add(sentence);
            return this;
        }

        /** A warning that goes with every result of this method. */
        public Builder caution(String sentence) {
            cautions.add(sentence);
            return this;
        }

        /** The ids of {@link Measurements} that its constants were fitted to, and so are no independent test. */
        public Builder fittedTo(String... measurementIds) {
            fittedTo.addAll(List.of(measurementIds));
            return this;
        }

        /** Says so beside every number of this method, and leaves it out of the spread. */
        public Builder unsafeForDesign(String reason) {
            unsafeForDesign = reason;
            return this;
        }

        public <I, O> Method<I, O> formula(Formula<? super I, ? super O> formula) {
            return new Method<>(this, formula);
        }
    }
}
