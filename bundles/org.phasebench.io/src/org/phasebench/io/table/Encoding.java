package org.phasebench.io.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phasebench.engine.table.TableException;

/** How the bytes of a text file stand for characters, and what the user should know if that is a guess. */
record Encoding(Charset charset, List<String> notes) {
    private static final int CYRILLIC_WORD = 4;
    private static final char UNDECODED = '\ufffd';

    static Encoding of(String name, Path file, byte[] head, Optional<Charset> stated) throws IOException {
        Optional<Charset> known = marked(head).or(() -> stated).or(() -> unmarkedUtf16(head));
        if (known.isPresent()) {
            return new Encoding(known.get(), List.of());
        }
        if (isBinary(head)) {
            throw new TableException(name + " is neither text nor an xlsx workbook");
        }
        if (isMostlyUtf8(file)) {
            return new Encoding(StandardCharsets.UTF_8, List.of());
        }
        Charset page = Charset.forName(hasCyrillicWord(head) ? "windows-1251" : "windows-1252");
        return new Encoding(page, List.of("The file is not UTF-8, and was read as " + page.name() + "."));
    }

    Reader open(Path file) throws IOException {
        return new InputStreamReader(Files.newInputStream(file), charset);
    }

    private static Optional<Charset> marked(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        boolean utf16 = start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff");
        return utf16 ? Optional.of(StandardCharsets.UTF_16) : Optional.empty();
    }

    /** Digits and Latin letters in UTF-16 have a zero in every other byte. */
    private static Optional<Charset> unmarkedUtf16(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= head.length / 4) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean isBinary(byte[] head) {
        int controls = 0;
        for (byte each : head) {
            controls += each >= 0 && each < ' ' && !Character.isWhitespace(each) ? 1 : 0;
        }
        return controls > 1 + head.length / 20;
    }

    /** A code page seldom yields valid UTF-8 by chance, so one stray byte does not outweigh the letters that do. */
    private static boolean isMostlyUtf8(Path file) throws IOException {
        long balance = 0;
        char[] buffer = new char[1 << 14];
        try (Reader reader = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    balance += buffer[i] == UNDECODED ? -1 : buffer[i] > '~' ? 1 : 0;
                }
            }
        }
        return balance >= 0;
    }

    /** Western words have an accent here and there; Cyrillic ones are made of such bytes alone. */
    private static boolean hasCyrillicWord(byte[] head) {
        int run = 0;
        for (int i = 0; i < head.length && run < CYRILLIC_WORD; i++) {
            run = Byte.toUnsignedInt(head[i]) >= 0xC0 ? run + 1 : 0;
        }
        return run == CYRILLIC_WORD;
    }
}
