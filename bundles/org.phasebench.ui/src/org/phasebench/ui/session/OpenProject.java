package org.phasebench.ui.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Progress;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.engine.project.StoredResults;
import org.phasebench.engine.study.calibration.Calibrations;
import org.phasebench.model.Project;
import org.phasebench.model.file.ProjectFile;

/** A project in the workbench: its model, its undo history and its results, which follow every edit. */
public final class OpenProject {
    private final ProjectFile file;
    private final String untitledName;
    private final OpenProjects owner;
    private final BasicCommandStack history = new BasicCommandStack();
    private final Background calculation;
    private Optional<ProjectResults> results = Optional.empty();
    private Optional<Throwable> breakdown = Optional.empty();
    private Object typingIn;
    private CompoundCommand typing;
    private boolean changedBeforeOpening;
    private int revision;
    private Optional<Consumer<ProjectResults>> awaitingResults = Optional.empty();

    OpenProject(OpenProjects owner, ProjectFile file, String untitledName) {
        this.owner = owner;
        this.file = file;
        this.untitledName = untitledName;
        calculation = new Background(owner.onResults()::tell);
        history.addCommandStackListener(event -> edited());
    }

    public Project model() {
        return file.project();
    }

    public ProjectFile file() {
        return file;
    }

    public String name() {
        return file.path().isPresent() ? file.name() : untitledName;
    }

    /** Makes one undoable step. A command that would change nothing leaves none. */
    public void execute(Command edit) {
        endTyping();
        history.execute(edit);
    }

    /** As {@link #execute}, but edits that follow one another from the same field are one step. */
    public void type(Object field, Command edit) {
        if (!edit.canExecute()) {
            return;
        }
        if (field == typingIn) {
            typing.appendAndExecute(edit);
            edited();
        } else {
            typing = new CompoundCommand(edit.getLabel());
            typing.append(edit);
            typingIn = field;
            history.execute(typing);
        }
    }

    public boolean isTyping() {
        return typingIn != null;
    }

    public void endTyping() {
        typingIn = null;
    }

    public Optional<Command> undoable() {
        return history.canUndo() ? Optional.of(history.getUndoCommand()) : Optional.empty();
    }

    public Optional<Command> redoable() {
        return history.canRedo() ? Optional.of(history.getRedoCommand()) : Optional.empty();
    }

    public void undo() {
        endTyping();
        history.undo();
    }

    public void redo() {
        endTyping();
        history.redo();
    }

    public boolean isDirty() {
        return changedBeforeOpening || history.isSaveNeeded();
    }

    /** For a project that differs from its file though nothing can be undone, such as a recovered one. */
    public void markDirty() {
        changedBeforeOpening = true;
        owner.onChange().tell();
    }

    /** Counts the edits, undone ones too. */
    public int revision() {
        return revision;
    }

    /** Hands over the next results, before a save can store them. */
    public void whenCalculated(Consumer<ProjectResults> action) {
        awaitingResults = Optional.of(action);
    }

    private void edited() {
        revision++;
        recalculate();
        owner.onChange().tell();
    }

    void recalculate() {
        ProjectSnapshot snapshot = snapshot();
        Optional<ProjectResults> earlier = results;
        calculation.start(progress -> calculate(snapshot, earlier, progress), this::accept, failure -> {
            Background.log(failure);
            results = Optional.empty();
            breakdown = Optional.of(failure);
            owner.onResults().tell();
        });
    }

    /** The installed plug-ins, with this project's calibrated methods. */
    public Catalogue catalogue() {
        return Calibrations.addTo(Environment.get().catalogue(), model());
    }

    private ProjectSnapshot snapshot() {
        return ProjectSnapshot.of(model(), Environment.get().catalogue());
    }

    private static ProjectResults calculate(ProjectSnapshot now, Optional<ProjectResults> earlier, Progress progress) {
        return earlier.isPresent() ? earlier.get().update(now, progress) : ProjectResults.of(now, progress);
    }

    private void accept(ProjectResults calculated) {
        results = Optional.of(calculated);
        breakdown = Optional.empty();
        owner.onResults().tell();
        Optional<Consumer<ProjectResults>> waiting = awaitingResults;
        awaitingResults = Optional.empty();
        waiting.ifPresent(action -> action.accept(calculated));
    }

    /** The latest to arrive; empty until the first do. They may lag behind the model: see {@link #isStale}. */
    public Optional<ProjectResults> results() {
        return results;
    }

    /** Those of the model as it is now. If they have not arrived, they are calculated on this thread. */
    public ProjectResults currentResults() {
        if (calculation.isRunning() || results.isEmpty()) {
            calculation.cancel();
            accept(calculate(snapshot(), results, Progress.NONE));
        }
        return results.orElseThrow();
    }

    /** Whether the results have lagged for long enough that whoever shows them must say so. */
    public boolean isStale() {
        return calculation.isSlow();
    }

    /** Why the project could not be calculated at all. */
    public Optional<Throwable> breakdown() {
        return breakdown;
    }

    /**
     * Saves with the current results.
     *
     * @param replacing whether the user has agreed to replace whatever is there
     * @throws org.phasebench.model.file.SaveConflict if they must be asked
     */
    public void save(Path path, boolean replacing) throws IOException {
        endTyping();
        // The user's inputs must be saved even if they cannot be calculated.
        if (breakdown.isEmpty()) {
            StoredResults.write(model(), currentResults());
        }
        if (replacing) {
            file.overwrite(path);
        } else {
            file.saveAs(path);
        }
        history.saveIsDone();
        changedBeforeOpening = false;
        owner.onChange().tell();
    }

    void close() {
        calculation.cancel();
    }
}
