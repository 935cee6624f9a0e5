package org.phasebench.condensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.phasebench.api.Fluid;
import org.phasebench.engine.Catalogue;
import org.phasebench.testing.Calc;

/** Short forms for the tests of this phenomenon. */
final class Cases {
    private Cases() {}

    /** @param inputs assignments, separated by spaces */
    static Calc calc(String task, String method, String inputs) {
        return Calc.of("condensation." + task, method, inputs.isEmpty() ? new String[0] : inputs.split(" "));
    }

    static Fluid water() {
        return Catalogue.builtIn().fluids().get("Water");
    }

    static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.abs(expected));
    }

    static void assertSays(String words, Calc calc) {
        assertTrue(calc.messages().contains(words), calc::messages);
    }
}
