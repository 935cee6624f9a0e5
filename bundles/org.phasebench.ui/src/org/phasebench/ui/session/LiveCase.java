package org.phasebench.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.table.TableException;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.engine.validation.Coverage;
import org.phasebench.engine.validation.MeasuredError;
import org.phasebench.model.Case;

/** A case that is on screen. It keeps the comparison of all its methods in step with the project. */
public final class LiveCase {
    /** A case's result together with every method's answer to the same inputs. */
    public record Answers(CaseResult result, Comparison comparison) {
        /** Empty if the chosen method's plug-in is missing. */
        public Optional<Outcome> chosen() {
            return result.outcome();
        }
    }

    private record Scored(MethodEntry method, String fluid) {}

    private final OpenProject project;
    private final Case model;
    private final Listeners resultListeners = new Listeners();
    private final Listeners answerListeners = new Listeners();
    private final Listeners inspectionListeners = new Listeners();
    private final Listeners scoreListeners = new Listeners();
    private final Background comparing = new Background(this::follow);
    private final Background scoring = new Background();
    private final Background covering = new Background();
    private final Map<Scored, Optional<MeasuredError>> errors = new HashMap<>();
    private Optional<CaseResult> result = Optional.empty();
    private Optional<Answers> answers = Optional.empty();
    private Optional<Coverage> coverage = Optional.empty();
    private String inspected = "";
    private boolean wasStale;

    /** @param owner it lives as long as this */
    public LiveCase(Widget owner, OpenProject project, Case model) {
        this.project = project;
        this.model = model;
        OpenProjects.get().onResults().add(owner, this::follow);
        owner.addListener(SWT.Dispose, event -> {
            comparing.cancel();
            scoring.cancel();
            covering.cancel();
        });
        follow();
    }

    private void follow() {
        Optional<CaseResult> now = project.results().flatMap(all -> all.findCase(model.getId()));
        boolean changed = !now.equals(result);
        if (changed) {
            if (!now.map(CaseResult::methodId).equals(result.map(CaseResult::methodId))) {
                inspected = "";
            }
            result = now;
            compare();
            resultListeners.tell();
        }
        boolean stale = isStale();
        if (stale != wasStale || changed && !comparing.isRunning()) {
            wasStale = stale;
            answerListeners.tell();
        }
    }

    private void compare() {
        if (result.flatMap(CaseResult::task).isEmpty()) {
            comparing.cancel();
            answers = Optional.empty();
            return;
        }
        CaseResult now = result.get();
        comparing.start(progress -> new Answers(now, now.comparison(progress).orElseThrow()), calculated -> {
            answers = Optional.of(calculated);
            wasStale = project.isStale();
            answerListeners.tell();
            locate(now);
            if (!scoring.isRunning()) {
                scoreNext();
            }
        });
    }

    /** Apart from the comparison, which must not wait for the tables to be read. */
    private void locate(CaseResult now) {
        BundledData data = Environment.get().measurements();
        covering.start(progress -> coverage(data, now), found -> {
            boolean changed = !found.map(Coverage::verdict).equals(coverage.map(Coverage::verdict));
            coverage = found;
            if (changed) {
                scoreListeners.tell();
            }
        });
    }

    /** Whether the case lies among the bundled measurements. Empty until that is known, and without a result. */
    public Optional<Coverage> coverage() {
        return coverage;
    }

    private static Optional<Coverage> coverage(BundledData data, CaseResult result) {
        try {
            return result.outcome()
                    .filter(outcome -> outcome.status().hasNumbers())
                    .map(outcome -> data.coverage(result.inputs().orElseThrow(), outcome));
        } catch (TableException toldInTheValidationView) {
            return Optional.empty();
        }
    }

    /** One method at a time, so that a slow one does not hold back the figures of the rest. */
    private void scoreNext() {
        BundledData data = Environment.get().measurements();
        task().map(TaskEntry::methods).orElse(List.of()).stream()
                .map(this::onThisFluid)
                .filter(wanted -> !errors.containsKey(wanted))
                .findFirst()
                .ifPresent(wanted -> scoring.start(
                        progress -> data.measuredError(wanted.method(), wanted.fluid(), progress),
                        error -> scored(wanted, error),
                        failure -> {
                            Background.log(failure);
                            scored(wanted, Optional.empty());
                        }));
    }

    private Scored onThisFluid(MethodEntry method) {
        return new Scored(
                method,
                answers.map(each -> BundledData.fluidOf(each.comparison().inputs()))
                        .orElse(""));
    }

    private void scored(Scored wanted, Optional<MeasuredError> error) {
        errors.put(wanted, error);
        scoreListeners.tell();
        scoreNext();
    }

    public OpenProject project() {
        return project;
    }

    public Case model() {
        return model;
    }

    /** Empty if its plug-in is missing. */
    public Optional<TaskEntry> task() {
        return project.catalogue().findTask(model.getTask());
    }

    /** That of the chosen method alone, which arrives before the {@link #answers}. */
    public Optional<CaseResult> result() {
        return result.filter(each -> each.task().isPresent() && each.task().equals(task()));
    }

    public Listeners onResult() {
        return resultListeners;
    }

    /** Empty until the first have arrived, and if the task's plug-in is missing. */
    public Optional<Answers> answers() {
        return answers.filter(each -> each.result().task().equals(task()));
    }

    /** Whether the answers must be marked as lagging behind the inputs. */
    public boolean isStale() {
        return project.isStale() || comparing.isSlow() || wasStale && comparing.isRunning();
    }

    /** Told when new answers arrive, and when they become stale. */
    public Listeners onAnswers() {
        return answerListeners;
    }

    /** The method that the user is looking at, which need not be the chosen one. */
    public Optional<MethodEntry> inspected() {
        return task().flatMap(task -> task.findMethod(inspected).or(() -> task.findMethod(model.getMethod())));
    }

    public void inspect(MethodEntry method) {
        inspected = method.id();
        inspectionListeners.tell();
    }

    public Listeners onInspection() {
        return inspectionListeners;
    }

    public boolean isScored(MethodEntry method) {
        return errors.containsKey(onThisFluid(method));
    }

    /** Empty if there are no measurements for it, or it is not {@linkplain #isScored scored} yet. */
    public Optional<MeasuredError> measuredError(MethodEntry method) {
        return errors.getOrDefault(onThisFluid(method), Optional.empty());
    }

    public Listeners onScores() {
        return scoreListeners;
    }
}
