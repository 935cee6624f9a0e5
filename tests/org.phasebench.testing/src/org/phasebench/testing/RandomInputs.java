package org.phasebench.testing;

import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.engine.TaskEntry;

/** Makes inputs for any task, by moving a few of them away from their defaults. */
final class RandomInputs {
    private final TaskEntry task;
    private final Random random;

    RandomInputs(TaskEntry task, Random random) {
        this.task = task;
        this.random = random;
    }

    /** Within a factor of thirty, or on a stated limit. */
    EObject ordinary() {
        return varied(1.5);
    }

    EObject extreme() {
        return varied(random.nextBoolean() ? 6 : 200);
    }

    private EObject varied(double decades) {
        EObject inputs = task.defaults();
        List<Field> fields = task.definition().inputs().fields();
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            Field field = pick(fields);
            switch (field.type()) {
                case NUMBER, WHOLE_NUMBER -> field.setNumber(inputs, number(field, field.number(inputs), decades));
                case YES_NO -> field.set(inputs, random.nextBoolean());
                case CHOICE -> field.set(inputs, pick(field.choices()).value());
                case FLUID ->
                    field.set(
                            inputs,
                            task.catalogue()
                                    .fluids()
                                    .get(pick(task.catalogue().fluids().names())));
                case METHOD ->
                    field.set(
                            inputs,
                            pick(task.catalogue()
                                            .task(field.methodOf().orElseThrow())
                                            .methods())
                                    .id());
            }
        }
        return inputs;
    }

    private double number(Field field, double usual, double decades) {
        Interval bounds = field.bounds();
        double end = random.nextBoolean() ? bounds.min() : bounds.max();
        if (random.nextInt(4) == 0 && bounds.contains(end)) {
            return end;
        }
        if (Double.isFinite(bounds.min()) && Double.isFinite(bounds.max()) && random.nextBoolean()) {
            return random.nextDouble(bounds.min(), bounds.max());
        }
        boolean temperature = field.kind().equals(Kind.TEMPERATURE);
        double centre = usual > 0 || usual < 0 ? usual : temperature ? 330 : 1;
        double reach = temperature ? decades / 10 : decades;
        double sign = bounds.min() < 0 && random.nextInt(3) == 0 ? -1 : 1;
        return sign * centre * Math.pow(10, random.nextDouble(-reach, reach));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
