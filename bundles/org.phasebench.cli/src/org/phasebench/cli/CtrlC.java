package org.phasebench.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets short work on a file finish. Cut off, it may make a draft after the exit has cleared the drafts away. */
final class CtrlC {
    private static final int PATIENCE_SECONDS = 5;

    private CtrlC() {}

    static <T> T waitsFor(Supplier<T> work) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> done.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .join()));
        try {
            return work.get();
        } finally {
            done.complete(true);
        }
    }
}
