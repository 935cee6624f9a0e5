package org.phasebench.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.phasebench.engine.table.TableException;

/** A short text file in whatever encoding an editor saved it, which is found as a table's is. */
public final class TextFile {
    private static final int MOST_BYTES = 1 << 20;

    private TextFile() {}

    /** Without any byte-order mark. */
    public static String read(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        }
        if (bytes.length > MOST_BYTES) {
            throw new IOException("it is larger than 1 MB");
        }
        StringWriter text = new StringWriter();
        try (Reader reader = Encoding.of("it", file, bytes, Optional.empty()).open(file)) {
            reader.transferTo(text);
        } catch (TableException e) {
            throw new IOException("it is not plain text", e);
        }
        return text.toString().replaceFirst("^\uFEFF", "");
    }
}
