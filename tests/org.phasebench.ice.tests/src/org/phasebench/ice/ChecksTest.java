package org.phasebench.ice;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.phasebench.testing.Checks;
import org.phasebench.testing.Stress;

class ChecksTest {
    @TestFactory
    Stream<DynamicTest> expectedValues() {
        return Checks.in(ChecksTest.class, "ice");
    }

    @TestFactory
    Stream<DynamicTest> anyInputEndsInAStatus() {
        return Stress.of("ice");
    }
}
