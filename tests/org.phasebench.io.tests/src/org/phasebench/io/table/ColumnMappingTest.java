package org.phasebench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.table.Column;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.TableException;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.engine.validation.Measurement;

class ColumnMappingTest {
    @ParameterizedTest
    @CsvSource({
        "diamter [mm], diameter",
        "Tube diameter [mm], diameter",
        "Diam. (mm), diameter",
        "D [mm], diameter",
        "Superheat [K], wallSuperheat",
        "pressure (abs) [bar], pressure",
        "Press, pressure"
    })
    void aNearMissStopsTheReading(String heading, String input) {
        ColumnMapping mapping = Cases.mapping("subcooling," + heading + "\n5,10\n");
        assertEquals(Column.Role.DOUBTFUL, mapping.columns().get(1).role());
        TableException fault = assertThrows(TableException.class, () -> Cases.of(mapping));
        Cases.assertHolds(fault.getMessage(), "row 1", "column B", "close to " + input);
    }

    @Test
    void theUserDecidesANearMiss() {
        ColumnMapping mapping = Cases.mapping("subcooling,diamter\n5,10\n");
        Column doubtful = mapping.columns().get(1);
        Column taken = doubtful.asInput(doubtful.field().orElseThrow()).inUnit("mm");
        assertEquals(List.of("0.01"), Cases.of(mapping.with(taken)).column("diameter"));
        assertEquals(
                List.of("0.00635"), Cases.of(mapping.with(doubtful.carried())).column("diameter"));
    }

    @Test
    void otherColumnsAreCarriedAndNamed() {
        Cases cases = Cases.of("run,diameter [mm],inner diameter,surfaceTemperature [degF],,remark\n1,10,8,900,7,x\n");
        assertEquals(List.of("0.01"), cases.column("diameter"));
        Cases.assertHolds(
                cases.notes(), "run, inner diameter, surfaceTemperature [degF], column E (no heading), remark");
    }

    @Test
    void defaultsAndMissingUnitsAreTold() {
        Cases cases = Cases.of("diameter,subcooling [K]\n0.01,5\n0.02,\n");
        Cases.assertHolds(cases.notes(), "emissivity = 0.9", "subcooling = 0 K: row 3", "were read as m");
        assertEquals(List.of("5", "0"), cases.column("subcooling"));
        assertEquals(1, cases.rows().get(1).remarks().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "diameter [bar],subcooling|column A",
                "diameter [mm],Diameter [in]|already in column A",
                "alpha,beta|no heading in row 1 names an input"
            })
    void aHeaderThatCannotBeFollowedIsRefused(String header, String cause) {
        Cases.assertHolds(Cases.mapping(header + "\n1,2\n").problems().toString(), cause);
    }

    @Test
    void twoUnitsForOneColumnAreRefused() {
        assertEquals(
                1,
                Cases.mapping("diameter [mm],subcooling\nin,K\n1,2\n")
                        .problems()
                        .size());
    }

    @Test
    void aBadCellSpoilsOnlyItsRow() {
        List<String> diameters =
                Cases.of("diameter [mm]\n10\nthin\n-1\n1/4 in\n").column("diameter");
        assertEquals(List.of("0.01", "0.00635"), List.of(diameters.get(0), diameters.get(3)));
        Cases.assertHolds(diameters.get(1), "diameter", "thin");
        Cases.assertHolds(diameters.get(2), "diameter", "above 0");
    }

    @Test
    void aConstantServesEveryRow() {
        ColumnMapping mapping = Cases.mapping("subcooling\n1\n2\n")
                .with(new ColumnMapping.Constant(Cases.TASK.input("fluid"), "Ethanol"));
        assertEquals(List.of("Ethanol", "Ethanol"), Cases.of(mapping).column("fluid"));
        assertFalse(Cases.of(mapping).notes().contains("fluid ="));
    }

    /** Whatever ships must also be readable when a user hands it in as a file of their own. */
    @Test
    void everyBundledTableIsReadWithoutCorrections() {
        BundledData data = new BundledData(TableReader::bundled);
        List<MeasuredTable> tables = Catalogue.builtIn().tasks().stream()
                .flatMap(task -> data.tables(task).stream())
                .toList();
        assertFalse(tables.isEmpty());
        for (MeasuredTable table : tables) {
            assertEquals(Optional.of(table.task().id()), table.comments().task(), table.name());
            assertFalse(table.comments().credit().isEmpty(), table.name());
            for (Measurement row : table.rows()) {
                assertEquals(List.of(), row.unreadable(), table.name());
                row.inputs()
                        .faults()
                        .forEach(fault -> assertEquals("fluid", fault.input(), table.name() + ": " + fault));
            }
        }
    }
}
