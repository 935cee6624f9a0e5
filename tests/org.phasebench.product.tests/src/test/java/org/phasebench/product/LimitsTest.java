package org.phasebench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each stated limit is refused in a small heap. The time allowed only tells a refusal from a hang. */
@Timeout(60)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The start script needs a POSIX shell")
class LimitsTest {
    private static final String TASK = "filmboiling.horizontal-cylinder";

    @TempDir
    Path folder;

    private void assertRefused(int exit, String reason, String... arguments) throws Exception {
        ProcessBuilder command = Product.built(folder).command(arguments);
        command.environment().put("PHASEBENCH_JAVA_OPTIONS", "-Xmx128m");
        Product.Run run = Product.run(command);
        assertEquals(exit, run.exit(), run.err());
        assertTrue((run.err() + run.out()).contains(reason), run.err() + run.out());
    }

    private String sparse(String name, long bytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(bytes);
        }
        return name;
    }

    private String project(String content) throws IOException {
        Files.writeString(
                folder.resolve("job.phasebench"),
                "<phasebench:Project xmlns:phasebench='urn:phasebench:project' format='1'>" + content
                        + "</phasebench:Project>");
        return "job.phasebench";
    }

    private String workbook(String part, int megabytes) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("large.xlsx")))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(part));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < megabytes; i++) {
                zip.write(megabyte);
            }
        }
        return "large.xlsx";
    }

    @Test
    void sizeOfAProject() throws Exception {
        assertRefused(2, "128 MB", "run", sparse("job.phasebench", (128 << 20) + 1));
    }

    @Test
    void sizeOfATable() throws Exception {
        assertRefused(2, "1 GB", "table", TASK, sparse("cases.csv", (1L << 30) + 1));
    }

    @Test
    void unpackedTextOfAWorkbook() throws Exception {
        assertRefused(2, "unpacks to more than", "table", TASK, workbook("xl/sharedStrings.xml", 200));
    }

    @Test
    void unpackedSheetsOfAWorkbook() throws Exception {
        assertRefused(2, "unpacks to more than", "table", TASK, workbook("xl/worksheets/sheet1.xml", 1025));
    }

    @Test
    void numberOfCases() throws Exception {
        assertRefused(
                2,
                "100000 cases",
                "run",
                project("<case name='a' task='fluid.state' method='tables'/>".repeat(100_001)));
    }

    @Test
    void depthOfFolders() throws Exception {
        assertRefused(2, "50 deep", "run", project("<folder name='a'>".repeat(10_000) + "</folder>".repeat(10_000)));
    }

    @Test
    void depthOfAnExpression() throws Exception {
        String expression = "(".repeat(4000) + "1" + ")".repeat(4000);
        assertRefused(
                1, "200", "run", project("<parameter name='a'><link expression='" + expression + "'/></parameter>"));
    }

    @Test
    void pointsOfASweep() throws Exception {
        assertRefused(
                2,
                "limit is 1000000000",
                "sweep",
                TASK,
                "--vary",
                "pressure=1e5..1e6:1e9",
                "--vary",
                "subcooling=0..9:1e9");
    }

    @Test
    void lengthOfABatchLine() throws Exception {
        assertRefused(1, "million characters", "batch", sparse("requests.jsonl", 200 << 20));
    }
}
