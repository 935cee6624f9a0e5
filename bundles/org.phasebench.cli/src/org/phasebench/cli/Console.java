package org.phasebench.cli;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.phasebench.engine.Progress;

/** The three streams, in UTF-8 with line feeds on every system. */
final class Console {
    /** Standard output takes no more. */
    static final class Unwritable extends IOException {
        private static final long serialVersionUID = 1L;

        Unwritable(IOException cause) {
            super(cause.getMessage(), cause);
        }

        /** The reader has had enough, as {@code head} does. Java tells it from a full disk only in words. */
        boolean isClosedPipe() {
            String words = String.valueOf(getMessage());
            return words.toLowerCase(Locale.ROOT).contains("pipe") || words.equals(closedPipeInLocalWords());
        }

        /** The system translates them, so a pipe of our own is broken to learn them. */
        private static String closedPipeInLocalWords() {
            try {
                Pipe pipe = Pipe.open();
                pipe.source().close();
                try (Pipe.SinkChannel sink = pipe.sink()) {
                    sink.write(ByteBuffer.allocate(1));
                }
                return "";
            } catch (IOException e) {
                return e.getMessage();
            }
        }
    }

    private static final Duration FIRST_REPORT = Duration.ofSeconds(2);
    private static final Duration LATER_REPORTS = Duration.ofSeconds(5);

    private final InputStream in;
    private final Writer out;
    private final PrintWriter err;

    Console(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new BufferedWriter(new OutputStreamWriter(new Results(out), StandardCharsets.UTF_8), 1 << 16);
        this.err = new PrintWriter(err, false, StandardCharsets.UTF_8);
    }

    InputStream in() {
        return in;
    }

    /** For results. */
    Writer out() {
        return out;
    }

    void print(Object text) throws IOException {
        out.write(text.toString());
    }

    void line(String text) throws IOException {
        out.append(TextTable.printable(text)).append('\n');
    }

    /** A message to standard error. */
    void tell(String message) {
        synchronized (err) {
            for (String line : message.split("\n")) {
                err.append(TextTable.printable(line)).append('\n');
            }
            err.flush();
        }
    }

    void trace(Throwable fault) {
        fault.printStackTrace(err);
        err.flush();
    }

    /** Says nothing of work that is soon done. Ctrl-C cancels by ending the process. */
    Progress progress(String work) {
        return new Progress() {
            private final AtomicLong due = new AtomicLong(System.nanoTime() + FIRST_REPORT.toNanos());

            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public void report(long done, long total) {
                long now = System.nanoTime();
                long then = due.get();
                if (now - then > 0 && due.compareAndSet(then, now + LATER_REPORTS.toNanos())) {
                    tell(work + ": " + 100 * done / Math.max(1, total) + " %");
                }
            }
        };
    }

    /** Tells a fault of standard output from one of a file. */
    private static final class Results extends FilterOutputStream {
        Results(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw new Unwritable(e);
            }
        }
    }
}
