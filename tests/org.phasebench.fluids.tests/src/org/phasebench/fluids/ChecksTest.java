package org.phasebench.fluids;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.phasebench.testing.Checks;
import org.phasebench.testing.Stress;

class ChecksTest {
    @TestFactory
    Stream<DynamicTest> properties() {
        return Checks.in(ChecksTest.class, "fluid");
    }

    @TestFactory
    Stream<DynamicTest> inputsAsPeopleTypeThem() {
        return Checks.in(ChecksTest.class, "inputs");
    }

    @TestFactory
    Stream<DynamicTest> anyInputEndsInAStatus() {
        return Stress.of("fluid");
    }
}
