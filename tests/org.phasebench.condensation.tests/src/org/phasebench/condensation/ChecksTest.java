package org.phasebench.condensation;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.phasebench.testing.Checks;
import org.phasebench.testing.Stress;

class ChecksTest {
    @TestFactory
    Stream<DynamicTest> tubesWallsAndCondensers() {
        return Checks.in(ChecksTest.class, "condensation");
    }

    @TestFactory
    Stream<DynamicTest> superheatInterfaceAndFlowInTubes() {
        return Checks.in(ChecksTest.class, "condensation-superheated");
    }

    @TestFactory
    Stream<DynamicTest> anyInputEndsInAStatus() {
        return Stress.of("condensation");
    }
}
