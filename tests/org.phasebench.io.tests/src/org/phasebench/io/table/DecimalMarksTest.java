package org.phasebench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.table.TableException;

class DecimalMarksTest {
    private static String table(String separator, String pressure, String other) {
        return String.join(separator, "pressure [kPa]", "subcooling") + "\n\"" + pressure + "\"" + separator + "\""
                + other + "\"\n";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                ";|1,500|10|1500",
                ",|1,500|10|1500000",
                "\t|1,500|0,5|1500",
                "\t|1,500|0.5|1500000",
                ",|1,500|0,5|1500",
                ";|1.500|0,5|1500000",
                ";|1.500|0.5|1500",
                ";|1.500|10|1500",
                ",|1.500|10|1500",
                "\t|0,500|10|500",
                "\t|1.500,5|10|1500500",
                "\t|1,500.5|10|1500500",
                "\t|1,500e1|10|15000",
                ";|1,500 bar|10|150000"
            })
    void theSeparatorAndTheOtherCellsSettleIt(String separator, String pressure, String other, String pascals) {
        assertEquals(
                List.of(pascals), Cases.of(table(separator, pressure, other)).column("pressure"));
    }

    @Test
    void whatNothingSettlesIsRefusedWithItsPlace() {
        TableException fault = assertThrows(TableException.class, () -> Cases.of(table("\t", "1,500", "10")));
        Cases.assertHolds(fault.getMessage(), "row 2", "column A 'pressure [kPa]'", "1.500 or 1500");
    }

    @Test
    void aMixtureOfMarksSettlesNothing() {
        assertThrows(TableException.class, () -> Cases.of("pressure;diameter\n1,500;1\n2.5;1\n3,5;1\n"));
        assertThrows(TableException.class, () -> Cases.of(table(",", "1.013", "0,5")));
    }

    @Test
    void aCellFarBelowCounts() {
        Cases cases = Cases.of("pressure [kPa]\tsubcooling\n1,500\t1\n" + "100\t1\n".repeat(5000) + "99,5\t1\n");
        assertEquals("1500", cases.column("pressure").getFirst());
    }

    @Test
    void aThousandsSeparatorIsTold() {
        Cases.assertHolds(Cases.of(table(";", "1.500", "0,5")).notes(), "'1.500' (row 2)", "read as 1500");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"pressure [bar],subcooling\n2,10\n1,5,10\n", "pressure [bar],subcooling,remark\n2,10,\n1,5,10,\n"
            })
    void anUnquotedDecimalCommaDoesNotShiftTheRow(String text) {
        List<String> pressures = Cases.of(text).column("pressure");
        assertEquals("200000", pressures.get(0));
        Cases.assertHolds(pressures.get(1), "more cells than the header");
    }
}
