package org.phasebench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasebench.api.Field;
import org.phasebench.api.Interval;
import org.phasebench.api.Limit;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;
import org.phasebench.units.Numbers;
import org.phasebench.units.Quantities;
import org.phasebench.units.Unit;
import org.phasebench.units.Units;

/** Every task at the very ends of its inputs. */
class BoundaryTest {
    private static final String TASKS = "org.phasebench.testing.MethodContractTest#tasks";
    private static final int TYPED_DIGITS = 15;

    private static List<Field> numbers(TaskEntry task) {
        return task.definition().inputs().fields().stream()
                .filter(Field::isNumeric)
                .toList();
    }

    private static List<String> endsInEveryUnit(Field field, Interval interval) {
        List<String> texts = new ArrayList<>();
        for (double end : new double[] {interval.min(), interval.max()}) {
            if (interval.contains(end)) {
                for (Unit unit : Units.choices(field.kind())) {
                    texts.add(Numbers.format(unit.fromSi(end), TYPED_DIGITS) + " " + unit.text());
                }
            }
        }
        return texts;
    }

    @ParameterizedTest
    @MethodSource(TASKS)
    void aPhysicalLimitIsAcceptedInAnyUnit(TaskEntry task) {
        for (Field field : numbers(task)) {
            for (String text : endsInEveryUnit(field, field.bounds())) {
                assertEquals(
                        List.of(), task.reader().text(field.name(), text).done().faults(), text);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(TASKS)
    void theEndOfARangeIsInRangeInAnyUnit(TaskEntry task) {
        for (MethodEntry method : task.methods()) {
            for (Limit limit : method.definition().range()) {
                if (limit.test() instanceof Limit.OnField(String name, Interval range)) {
                    task.definition()
                            .inputs()
                            .find(name)
                            .ifPresent(field -> endsInEveryUnit(field, range)
                                    .forEach(text -> assertTrue(
                                            range.contains(Quantities.parse(text, field.kind())),
                                            method + " " + text)));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(TASKS)
    void zeroGivesTheValueThatIsApproached(TaskEntry task) {
        Field headline = task.definition().headline();
        for (Field field : numbers(task)) {
            if (field.type() != Field.Type.NUMBER
                    || field.bounds().min() != 0
                    || !field.bounds().contains(0)) {
                continue;
            }
            for (MethodEntry method : task.methods()) {
                Outcome at = calculate(method, field, 0);
                Outcome beside = calculate(method, field, 1e-30);
                double near = beside.number(headline);
                if (beside.status() == Status.OK && !Double.isNaN(at.number(headline) + near)) {
                    double usual =
                            method.calculate(task.defaults(), Detail.NUMBERS).number(headline);
                    double scale = Math.max(Math.abs(near), Double.isNaN(usual) ? 0 : Math.abs(usual));
                    assertEquals(near, at.number(headline), 0.01 * scale, method + " " + field);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(TASKS)
    void aHugeCountIsAnsweredOrRefused(TaskEntry task) {
        for (Field field : numbers(task)) {
            if (field.type() == Field.Type.WHOLE_NUMBER) {
                double most = Math.min(Integer.MAX_VALUE, field.bounds().max());
                assertTimeoutPreemptively(
                        Duration.ofSeconds(30), () -> task.methods().forEach(method -> calculate(method, field, most)));
            }
        }
    }

    private static Outcome calculate(MethodEntry method, Field field, double value) {
        Inputs inputs = method.task().reader().number(field.name(), value).done();
        Outcome outcome = method.calculate(inputs, Detail.MESSAGES);
        String messages = new Calc(outcome).messages();
        assertFalse(messages.contains(MethodEntry.BROKE_DOWN), method + " " + field + "=" + value + ": " + messages);
        return outcome;
    }
}
