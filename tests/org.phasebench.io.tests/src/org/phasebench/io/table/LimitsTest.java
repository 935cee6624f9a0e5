package org.phasebench.io.table;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.engine.table.TableException;

class LimitsTest {
    @TempDir
    Path folder;

    private static void assertRefused(Path file, String... parts) {
        Cases.assertHolds(
                assertThrows(TableException.class, () -> Cases.of(file)).getMessage(), parts);
    }

    private Path save(String text) throws IOException {
        return Files.write(folder.resolve("cases.csv"), text.getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void whatIsNoTableIsRefusedByItsCause() throws IOException {
        assertRefused(folder.resolve("absent.csv"), "absent.csv", "no such file");
        assertRefused(folder, "folder");
        assertRefused(save(""), "empty");
        assertRefused(save("diameter,pressure\n"), "no row");
        assertRefused(save("\u00d0\u00cf\u0011\u00e0 and so on"), ".xls");
        assertRefused(save("PK\u0003\u0004 cut short"), "damaged");
        assertRefused(save("\u0001\u0002\u0003\u0004".repeat(50)), "neither text nor");
    }

    @Test
    void anOpenQuotationMarkIsPlaced() throws IOException {
        assertRefused(save("diameter,remark\n1,a\n2,\"b\n3,c\n"), "row 3", "never closed");
        assertRefused(save("diameter,remark\n1,\"a\n" + "2,b\n".repeat(500_000)), "row 2", "million characters");
    }

    @Test
    void anOverlargeFileIsRefusedUnread() throws IOException {
        Path file = save("diameter\n1\n");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(TableReader.MAX_FILE_BYTES + 1);
        }
        assertRefused(file, "1 GB");
    }

    @Test
    void aWorkbookThatUnpacksTooLargeIsRefused() throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 65; i++) {
                zip.write(megabyte);
            }
        }
        assertRefused(file, "unpacks to more than");
    }
}
