package org.phasebench.benchmarks;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.phasebench.ui.chart.ChartView;
import org.phasebench.ui.editor.CaseEditor;
import org.phasebench.ui.editor.results.ResultsPane;

/** Changes the pressure of a case again and again, and times how long its table and chart take to be painted anew. */
record Typist(CaseEditor editor) {
    private static final int KEYSTROKES = 15;
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long LOOKING_AROUND = TimeUnit.SECONDS.toNanos(2);
    private static final long POLL = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(1);

    static <T> T ask(Supplier<T> question) {
        return patiently(CompletableFuture.supplyAsync(
                question, PlatformUI.getWorkbench().getDisplay()::asyncExec));
    }

    static void tell(Runnable action) {
        patiently(CompletableFuture.runAsync(action, PlatformUI.getWorkbench().getDisplay()::asyncExec));
    }

    static void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!ask(condition::getAsBoolean)) {
            if (System.nanoTime() - start > PATIENCE) {
                throw new IllegalStateException("The window did not come to rest.");
            }
            LockSupport.parkNanos(POLL);
        }
    }

    private static <T> T patiently(CompletableFuture<T> answer) {
        return answer.orTimeout(PATIENCE, TimeUnit.NANOSECONDS).join();
    }

    String delays() {
        await(() -> editor.results().isPresent() && chart().figure().isPresent());
        LockSupport.parkNanos(LOOKING_AROUND);
        Times table = new Times();
        Times chart = new Times();
        for (int key = 1; key <= KEYSTROKES; key++) {
            String digit = String.valueOf(1 + 4 * key % 9);
            Keystroke keystroke = ask(() -> type(digit));
            table.add(patiently(keystroke.table()));
            chart.add(patiently(keystroke.chart()));
            LockSupport.parkNanos(PAUSE);
        }
        return table.firstAndMedian() + " " + chart.firstAndMedian();
    }

    private record Keystroke(CompletableFuture<Double> table, CompletableFuture<Double> chart) {}

    /** Puts it in the first decimal place, where it changes every result. */
    private Keystroke type(String digit) {
        int point = field().getText().indexOf('.');
        field().setSelection(point < 0 ? field().getCharCount() : point + 1);
        Keystroke keystroke = new Keystroke(
                repainting(results().comparison().table(), editor.live()::answers),
                repainting(chart(), chart()::figure));
        field().insert(point < 0 ? "." + digit : digit);
        return keystroke;
    }

    /** The seconds from now until the control has been painted with other content. */
    private static CompletableFuture<Double> repainting(Control control, Supplier<Optional<?>> content) {
        Object before = content.get().orElseThrow();
        Display display = control.getDisplay();
        CompletableFuture<Double> seconds = new CompletableFuture<>();
        long start = System.nanoTime();
        display.addFilter(SWT.Paint, new Listener() {
            @Override
            public void handleEvent(Event event) {
                if (event.widget instanceof Control painted
                        && isWithin(painted, control)
                        && content.get().filter(now -> now != before).isPresent()) {
                    display.removeFilter(SWT.Paint, this);
                    // This runs when the whole frame has been painted.
                    display.asyncExec(() -> seconds.complete(Times.since(start)));
                }
            }
        });
        return seconds;
    }

    private static boolean isWithin(Control inner, Control outer) {
        return inner != null && (inner == outer || isWithin(inner.getParent(), outer));
    }

    private Text field() {
        return (Text) editor.form().orElseThrow().row("pressure").orElseThrow().control();
    }

    private ResultsPane results() {
        return editor.results().orElseThrow();
    }

    private ChartView chart() {
        return results().charts().orElseThrow().view();
    }
}
