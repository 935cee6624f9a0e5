package org.phasebench.ice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.TaskEntry;

/** This phenomenon needs no other. */
class IndependenceTest {
    @Test
    void iceAnswersWithNothingButTheFluids() {
        Catalogue alone = Catalogue.of(Catalogue.builtIn().contributions().stream()
                .filter(each -> each.plugin() instanceof IcePlugin
                        || Catalogue.of(List.of(each)).phenomena().stream()
                                .allMatch(phenomenon -> "fluid".equals(phenomenon.id())))
                .toList());
        assertTrue(alone.findTask("ice.growth").isPresent());
        assertEquals(List.of(), alone.problems());
        for (TaskEntry task : alone.tasks()) {
            assertTrue(
                    task.defaultMethod()
                            .calculate(task.defaults(), Detail.NUMBERS)
                            .status()
                            .hasNumbers(),
                    task.id());
        }
    }
}
