package org.phasebench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Cuts a stream into lines. Unlike a BufferedReader it bounds their length, and says when it is about to wait. */
final class Lines {
    static final int LONGEST = 1 << 20;

    /** @param text cut short, just past {@link #LONGEST}, if it is longer */
    record Line(long number, String text) {}

    interface Listener {
        /** A line that is not blank. */
        void line(Line line) throws IOException;

        /** No more is at hand: the writer may be waiting for the answers so far. */
        void pause() throws IOException;
    }

    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final int FIRST_UTF_16_MARK_BYTE = 0xFE;

    private final Listener listener;
    private final StringBuilder line = new StringBuilder();
    private long number = 1;
    private char last;

    private Lines(Listener listener) {
        this.listener = listener;
    }

    /** UTF-8, or UTF-16 with a byte-order mark, as Windows PowerShell writes it. */
    static void read(InputStream in, Listener listener) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(in);
        int first = bytes.read();
        if (first < 0) {
            return;
        }
        bytes.unread(first);
        Reader text = new InputStreamReader(
                bytes, first >= FIRST_UTF_16_MARK_BYTE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        Lines lines = new Lines(listener);
        char[] buffer = new char[1 << 13];
        for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
            for (int i = 0; i < count; i++) {
                lines.take(buffer[i]);
            }
            if (!text.ready()) {
                listener.pause();
            }
        }
        lines.take('\n');
        listener.pause();
    }

    private void take(char c) throws IOException {
        if (c == '\n' || c == '\r') {
            if (!line.isEmpty()) {
                listener.line(new Line(number, line.toString()));
                line.setLength(0);
            }
            number += c == '\n' && last == '\r' ? 0 : 1;
        } else if (line.length() <= LONGEST && !(line.isEmpty() && (c == BYTE_ORDER_MARK || c == ' ' || c == '\t'))) {
            line.append(c);
        }
        last = c;
    }
}
