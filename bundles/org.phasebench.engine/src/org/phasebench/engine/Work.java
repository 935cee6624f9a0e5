package org.phasebench.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;

/** Spreads independent pieces of work over threads. The results keep their order, so any number of threads agree. */
public final class Work {
    private Work() {}

    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** @throws CancellationException if the work was cancelled */
    public static <T> List<T> map(int count, int threads, Progress progress, IntFunction<T> piece) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<Throwable> fault = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count && fault.get() == null; i = next.getAndIncrement()) {
                    progress.checkCancelled();
                    results.set(i, piece.apply(i));
                    progress.report(done.incrementAndGet(), count);
                }
            } catch (RuntimeException | Error e) {
                fault.compareAndSet(null, e);
            }
        };
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            others.add(Thread.ofPlatform().daemon().name("Phasebench worker").start(worker));
        }
        worker.run();
        await(others, fault);
        return switch (fault.get()) {
            case null -> results;
            case Error error -> throw error;
            case Throwable exception -> throw (RuntimeException) exception;
        };
    }

    private static void await(List<Thread> threads, AtomicReference<Throwable> fault) {
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fault.compareAndSet(null, new CancellationException());
        }
    }
}
