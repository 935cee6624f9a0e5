package org.phasebench.filmboiling;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.phasebench.testing.Checks;
import org.phasebench.testing.Stress;

class ChecksTest {
    @TestFactory
    Stream<DynamicTest> poolFilmBoiling() {
        return Checks.in(ChecksTest.class, "filmboiling");
    }

    @TestFactory
    Stream<DynamicTest> collapseAndQuench() {
        return Checks.in(ChecksTest.class, "filmboiling-collapse-and-quench");
    }

    @TestFactory
    Stream<DynamicTest> anyInputEndsInAStatus() {
        return Stress.of("filmboiling");
    }
}
