package org.phasebench.fluids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.api.InvalidInput;

class NamesTest {
    @ParameterizedTest
    @CsvSource({
        "steam, Water",
        "H2O, Water",
        "H₂O, Water",
        "R718, Water",
        "R717, Ammonia",
        "propane, n-Propane",
        "R-134a, R134a",
        "HFC 134A, R134a",
        "Freon-114, R114",
        "Freon R-12, R12",
        "carbon dioxide, CarbonDioxide",
        "sulphur dioxide, SulfurDioxide",
        "r1234ze, R1234ze(E)"
    })
    void anAliasFindsTheSameFluid(String alias, String name) {
        assertSame(Fluids.named(name), Fluids.named(alias));
        assertEquals(name, Fluids.named(alias).name());
    }

    @Test
    void everyNameFindsItsOwnFluid() {
        assertEquals(65, Fluids.SOURCE.names().size());
        Fluids.SOURCE
                .names()
                .forEach(name -> assertEquals(name, Fluids.named(name).name()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"R404A", "r-407c", "R410A", "R507A", "Freon 502"})
    void aBlendIsRefusedByName(String name) {
        String message =
                assertThrows(InvalidInput.class, () -> Fluids.SOURCE.find(name)).getMessage();
        assertTrue(message.contains(name + " is a blend"), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Watr", "R134", "R1234ze(Z)", "Freon"})
    void anUnknownNameIsLeftToOtherSources(String name) {
        assertTrue(Fluids.SOURCE.find(name).isEmpty());
    }
}
