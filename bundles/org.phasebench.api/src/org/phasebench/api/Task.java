package org.phasebench.api;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Sketch;

/** One engineering question. Its inputs and outputs are two classes of an Ecore model; see {@link Field}. */
public final class Task<I extends EObject, O extends EObject> {
    private final String id;
    private final String label;
    private final String question;
    private final Form<I> inputs;
    private final Form<O> outputs;
    private final BiConsumer<? super I, Context> check;
    private final Formula<? super I, ? super O> advice;
    private final List<Method<I, O>> methods;
    private final String defaultMethod;
    private final List<Chart<I, O>> charts;
    private final Optional<Sketch> sketch;
    private final List<Measurements> measurements;
    private final List<String> notes;

    private Task(Builder<I, O> builder) {
        id = builder.id;
        label = builder.label;
        question = builder.question;
        inputs = builder.inputs;
        outputs = builder.outputs;
        check = builder.check;
        advice = builder.advice;
        methods = List.copyOf(builder.methods);
        defaultMethod = builder.defaultMethod;
        charts = List.copyOf(builder.charts);
        sketch = Optional.ofNullable(builder.sketch);
        measurements = List.copyOf(builder.measurements);
        notes = List.copyOf(builder.notes);
    }

    public static <I extends EObject, O extends EObject> Builder<I, O> define(
            String id, EPackage model, Class<I> inputType, Class<O> outputType) {
        return new Builder<>(Ids.checked(id), formOf(model, inputType), formOf(model, outputType));
    }

    private static <T extends EObject> Form<T> formOf(EPackage model, Class<T> type) {
        for (EClassifier classifier : model.getEClassifiers()) {
            if (classifier instanceof EClass eClass && eClass.getInstanceClass() == type) {
                return new Form<>(eClass, type);
            }
        }
        throw new IllegalArgumentException(type.getName() + " is not a class of the model " + model.getName());
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public String question() {
        return question;
    }

    public Form<I> inputs() {
        return inputs;
    }

    public Form<O> outputs() {
        return outputs;
    }

    /** The first output, by which methods are compared. */
    public Field headline() {
        return outputs.fields().get(0);
    }

    public BiConsumer<? super I, Context> check() {
        return check;
    }

    public Formula<? super I, ? super O> advice() {
        return advice;
    }

    /** The methods that came with the task; other plug-ins may add more. */
    public List<Method<I, O>> methods() {
        return methods;
    }

    public String defaultMethod() {
        return defaultMethod;
    }

    public List<Chart<I, O>> charts() {
        return charts;
    }

    public Optional<Sketch> sketch() {
        return sketch;
    }

    public List<Measurements> measurements() {
        return measurements;
    }

    public List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return id;
    }

    /** Describes a task; {@link #withDefault} completes it. */
    public static final class Builder<I extends EObject, O extends EObject> {
        private final String id;
        private final Form<I> inputs;
        private final Form<O> outputs;
        private final List<Method<I, O>> methods = new ArrayList<>();
        private final List<Chart<I, O>> charts = new ArrayList<>();
        private final List<Measurements> measurements = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private String label;
        private String question = "";
        private BiConsumer<? super I, Context> check = (in, context) -> {};
        private Formula<? super I, ? super O> advice = (in, out, context) -> {};
        private String defaultMethod;
        private Sketch sketch;

        private Builder(String id, Form<I> inputs, Form<O> outputs) {
            this.id = id;
            this.label = id;
            this.inputs = inputs;
            this.outputs = outputs;
        }

        /** @param text a title that stands alone, such as "Film boiling on a horizontal cylinder" */
        public Builder<I, O> label(String text) {
            label = text;
            return this;
        }

        public Builder<I, O> question(String sentence) {
            question = sentence;
            return this;
        }

        /**
         * Throws {@link InvalidInput} for inputs that are impossible together, or for this fluid. It runs before every
         * method, when each input is known to be within its own limits, so keep it cheap.
         */
        public Builder<I, O> check(BiConsumer<? super I, Context> inputCheck) {
            check = inputCheck;
            return this;
        }

        /**
         * Warnings that hold whatever the method, an office's own included, so outputs may be unset. It runs after the
         * method, and only when the context {@linkplain Context#explains explains}.
         */
        public Builder<I, O> advice(Formula<? super I, ? super O> warnings) {
            advice = warnings;
            return this;
        }

        public Builder<I, O> method(Method<I, O> method) {
            methods.add(method);
            return this;
        }

        public Builder<I, O> methods(List<Method<I, O>> more) {
            methods.addAll(more);
            return this;
        }

        /** The first chart is the one that a case opens with. */
        public Builder<I, O> chart(Chart<I, O> chart) {
            charts.add(chart);
            return this;
        }

        public Builder<I, O> sketch(Sketch geometry) {
            sketch = geometry;
            return this;
        }

        /** Ships {@code data/ID.csv} from the bundle of the task's model. */
        public Builder<I, O> measurements(String... ids) {
            for (String table : ids) {
                URL location = inputs.type().getResource("/data/" + table + ".csv");
                if (location == null) {
                    throw new IllegalArgumentException("data/" + table + ".csv is not in the bundle of " + id);
                }
                measurements.add(new Measurements(table, location));
            }
            return this;
        }

        /** Background for the task's page: how to choose a method, what is left out, what the sources have lost. */
        public Builder<I, O> note(String sentence) {
            notes.add(sentence);
            return this;
        }

        public Task<I, O> withDefault(String methodId) {
            if (methods.stream().noneMatch(method -> method.id().equals(methodId))) {
                throw new IllegalArgumentException(id + " has no method " + methodId + " to be its default");
            }
            for (Field output : outputs.fields()) {
                if (!output.attribute().isUnsettable()) {
                    throw new IllegalArgumentException(
                            "The output " + output + " of " + id + " must be unsettable, or absent would read as 0");
                }
            }
            defaultMethod = methodId;
            return new Task<>(this);
        }
    }
}
