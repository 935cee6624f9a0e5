package org.phasebench.jet;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.phasebench.testing.Checks;
import org.phasebench.testing.Stress;

class ChecksTest {
    @TestFactory
    Stream<DynamicTest> jet() {
        return Checks.in(ChecksTest.class, "jet");
    }

    @TestFactory
    Stream<DynamicTest> anyInputEndsInAStatus() {
        return Stress.of("jet");
    }
}
