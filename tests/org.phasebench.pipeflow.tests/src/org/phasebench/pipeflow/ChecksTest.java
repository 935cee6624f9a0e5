package org.phasebench.pipeflow;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.phasebench.testing.Checks;
import org.phasebench.testing.Stress;

class ChecksTest {
    @TestFactory
    Stream<DynamicTest> pipeFlow() {
        return Checks.in(ChecksTest.class, "pipeflow");
    }

    @TestFactory
    Stream<DynamicTest> anyInputEndsInAStatus() {
        return Stress.of("pipeflow");
    }
}
