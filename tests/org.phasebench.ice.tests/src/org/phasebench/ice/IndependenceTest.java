package org.phasebench.ice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.TaskEntry;

/** No phenomenon needs this one, and this one needs none. */
class IndependenceTest {
    @Test
    void theOtherTasksAnswerWithoutIce() {
        Catalogue rest = Catalogue.of(Catalogue.builtIn().contributions().stream()
                .filter(each -> !(each.plugin() instanceof IcePlugin))
                .toList());
        assertTrue(rest.findTask("ice.growth").isEmpty());
        assertEveryTaskAnswers(rest);
    }

    @Test
    void iceAnswersWithNothingButTheFluids() {
        Catalogue alone = Catalogue.of(Catalogue.builtIn().contributions().stream()
                .filter(each -> each.plugin() instanceof IcePlugin
                        || Catalogue.of(List.of(each)).phenomena().stream()
                                .allMatch(phenomenon -> "fluid".equals(phenomenon.id())))
                .toList());
        assertTrue(alone.findTask("ice.growth").isPresent());
        assertEveryTaskAnswers(alone);
    }

    private static void assertEveryTaskAnswers(Catalogue catalogue) {
        assertFalse(catalogue.tasks().isEmpty());
        assertEquals(List.of(), catalogue.problems());
        for (TaskEntry task : catalogue.tasks()) {
            assertTrue(
                    task.defaultMethod()
                            .calculate(task.defaults(), Detail.NUMBERS)
                            .status()
                            .hasNumbers(),
                    task.id());
        }
    }
}
