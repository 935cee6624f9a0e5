package org.phasebench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same two cases, as people save them. */
class SavedFormsTest {
    private static final String CLEAN =
            "fluid,pressure [bar],wallSuperheat [°C],remark\nWater,1.5,600,für Öl\nEthanol,2,450.25,\n";

    @TempDir
    Path folder;

    private static void assertClean(Cases cases) {
        assertEquals(List.of("Water", "Ethanol"), cases.column("fluid"));
        assertEquals(List.of("150000", "200000"), cases.column("pressure"));
        assertEquals(List.of("600", "450.25"), cases.column("wallSuperheat"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "fluid;pressure [bar];wallSuperheat [K]\r\nWater;1,5;600\r\nEthanol;2;450,25",
                "fluid\tpressure (bar)\twallSuperheat (K)\rWater\t1,5\t600\rEthanol\t2\t450,25\r",
                "sep=|\nfluid|pressure [bar]|wallSuperheat\nWater|1.5|600\nEthanol|2|450.25\n",
                "\"fluid\",\"pressure [bar]\",\"wallSuperheat\"\n\"Water\",\"1,5\",\"600\"\n\"Ethanol\",\"2\",\"450,25\"\n",
                " FLUID , Pressure [ bar ] ,\u00a0Wall superheat\n\n water , 1.5 , 600 \n,,\nETHANOL,2,450.25,,\n\n",
                "Rig 4; runs of May, June\nFluid,see below\n\nfluid,pressure,wall_superheat\n-,bar,K\nWater,1.5,600\nEthanol,2,450.25",
                "fluid,pressure,wallSuperheat\n,[bar],(K)\nWater,1.5,600\nEthanol,2,450.25",
                "fluid;Pressure, bar;Wall superheat in K\nWater;1,5;600\nEthanol;2;450,25",
                "fluid,pressure [Pa],wallSuperheat\nWater,1.5 bar,600 °C\nEthanol,200 000,450.25\n",
                "# source: A, \"B\n# note: 1; 2; 3\nfluid,pressure [bar],wallSuperheat\nWater,1.5,600\nEthanol,2,450.25\n",
                "run,fluid,pressure [bar],wallSuperheat\n1,Water,1.5,600\nrun,fluid,pressure [bar],wallSuperheat\n"
                        + "# a pause\n2,Ethanol,2,450.25\nTotal,,3.5,1050.25\nLogged at noon\n",
                "fluid,pressure [bar],wallSuperheat,remark\nWater,1.5,600,a; 1; 2; b\nEthanol,2,450.25,\"two\nlines\"\n",
                "\n,fluid,pressure [bar],wallSuperheat\n,Water,1.5,600\n,Ethanol,2,450.25\n"
            })
    void layoutsGiveTheCleanResult(String text) {
        assertClean(Cases.of(text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void encodingsGiveTheCleanResult(String charset, boolean marked) throws IOException {
        Cases cases = Cases.of(save(((marked ? "\ufeff" : "") + CLEAN).getBytes(charset)));
        assertClean(cases);
        assertEquals("für Öl", cases.rows().getFirst().row().cell(3).text());
    }

    @Test
    void aWorkbookWithNoStylesIsRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", null)) {
            Worksheet sheet = workbook.newWorksheet("Cases");
            sheet.value(0, 0, "pressure [bar]");
            sheet.value(1, 0, 1.5);
        }
        Path file = Files.write(folder.resolve("bare.xlsx"), bytes.toByteArray());
        try (FileSystem parts = FileSystems.newFileSystem(file)) {
            Files.delete(parts.getPath("xl/styles.xml"));
            Path types = parts.getPath("[Content_Types].xml");
            Files.writeString(types, Files.readString(types).replaceAll("<Override[^>]*styles[^>]*>", ""));
        }
        assertEquals(List.of("150000"), Cases.of(file).column("pressure"));
    }

    @Test
    void cyrillicRemarksSurviveAndTheGuessIsTold() throws IOException {
        Cases cases = Cases.of(save(CLEAN.replace("für Öl", "опыт").getBytes("windows-1251")));
        assertEquals("опыт", cases.rows().getFirst().row().cell(3).text());
        Cases.assertHolds(cases.notes(), "windows-1251");
    }

    @Test
    void aStrayByteDoesNotSpoilUtf8() throws IOException {
        byte[] bytes = (CLEAN.stripTrailing() + "?").getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertClean(Cases.of(save(bytes)));
    }

    @Test
    void aSingleColumnKeepsItsDecimalCommas() {
        assertEquals(
                List.of("150000", "225000"),
                Cases.of("pressure [bar]\n1,5\n2,25\n").column("pressure"));
    }

    @Test
    void aWorkbookIsReadFromTheSheetThatSuits() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Pressure");
            Worksheet sheet = workbook.newWorksheet("Runs");
            sheet.value(0, 0, "Rig 4");
            List<String> headings = List.of("Fluid", "Pressure [bar]", "Wall superheat", "emissivity [%]", "diameter");
            for (int i = 0; i < headings.size(); i++) {
                sheet.value(2, i + 1, headings.get(i));
            }
            sheet.value(3, 1, "Water");
            sheet.value(3, 2, 1.5);
            sheet.value(3, 3, 600);
            sheet.value(3, 4, 0.8);
            sheet.style(3, 4).format("0.0%").set();
            sheet.value(5, 1, "Ethanol");
            sheet.value(5, 2, "2");
            sheet.value(5, 3, "450,25");
            sheet.value(5, 4, 70);
        }
        Cases cases = Cases.of(save(bytes.toByteArray()));
        assertClean(cases);
        assertEquals(List.of("0.8", "0.7"), cases.column("emissivity"));
        assertEquals(6, cases.rows().getLast().row().number());
    }

    @Test
    void aDateOrAnUncalculatedFormulaIsNotTakenForAValue() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Runs");
            sheet.value(0, 0, "diameter [in]");
            sheet.value(1, 0, LocalDate.of(2026, 1, 4));
            sheet.style(1, 0).format("d-mmm").set();
            sheet.formula(2, 0, "1/4");
        }
        List<String> diameters = Cases.of(save(bytes.toByteArray())).column("diameter");
        Cases.assertHolds(diameters.get(0), "diameter:", "2026-01-04");
        Cases.assertHolds(diameters.get(1), "diameter:", "=1/4");
    }

    private Path save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("cases"), bytes);
    }
}
