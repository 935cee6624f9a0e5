package org.phasebench.engine.project;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * One undoable change of a project, to be executed at once on its command stack. One that would change nothing cannot
 * execute, so it leaves no step to undo. It needs no editing domain, unlike the commands of EMF Edit.
 */
public final class Edit extends AbstractCommand {
    /** Each makes a change and gives back what undoes it. */
    private final List<Supplier<Runnable>> changes = new ArrayList<>();

    private final Deque<Runnable> undoing = new ArrayDeque<>();
    private final List<EObject> subjects;
    private final List<String> notices = new ArrayList<>();

    Edit(String label, List<? extends EObject> subjects) {
        super(label);
        this.subjects = List.copyOf(subjects);
    }

    Edit(String label, EObject subject) {
        this(label, List.of(subject));
    }

    /** What it makes or changes, to be selected afterwards. */
    public List<EObject> subjects() {
        return subjects;
    }

    /** What the user must be told about it. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    Edit tell(List<String> more) {
        notices.addAll(more);
        return this;
    }

    /** Adds the changes of an edit that was made from the same state of the project. */
    Edit then(Edit other) {
        changes.addAll(other.changes);
        return this;
    }

    Edit set(EObject owner, EStructuralFeature feature, Object value) {
        Object now = valueOf(owner, feature);
        boolean same = now instanceof EObject part && value instanceof EObject other
                ? EcoreUtil.equals(part, other)
                : now instanceof List<?> parts && value instanceof List<?> others
                        ? EcoreUtil.equals(objects(parts), objects(others))
                        : Objects.equals(now, value);
        if (!same) {
            changes.add(() -> {
                Object old = valueOf(owner, feature);
                owner.eSet(feature, value);
                return () -> owner.eSet(feature, old);
            });
        }
        return this;
    }

    /** A list is copied, since the model's own would change with it. */
    static Object valueOf(EObject owner, EStructuralFeature feature) {
        return owner.eGet(feature) instanceof List<?> live ? List.copyOf(live) : owner.eGet(feature);
    }

    private static List<EObject> objects(List<?> parts) {
        return parts.stream().map(EObject.class::cast).toList();
    }

    /** @param index beyond the end for the end */
    <T extends EObject> Edit add(List<T> list, int index, T part) {
        changes.add(() -> {
            list.add(Math.min(index, list.size()), part);
            return () -> list.remove(part);
        });
        return this;
    }

    <T extends EObject> Edit add(List<T> list, T part) {
        return add(list, Integer.MAX_VALUE, part);
    }

    <T extends EObject> Edit remove(List<T> list, T part) {
        changes.add(() -> {
            int index = list.indexOf(part);
            list.remove(index);
            return () -> list.add(index, part);
        });
        return this;
    }

    @Override
    protected boolean prepare() {
        return !changes.isEmpty();
    }

    @Override
    public void execute() {
        changes.forEach(change -> undoing.push(change.get()));
    }

    @Override
    public void undo() {
        while (!undoing.isEmpty()) {
            undoing.pop().run();
        }
    }

    @Override
    public void redo() {
        execute();
    }

    @Override
    public Collection<?> getResult() {
        return subjects;
    }

    @Override
    public Collection<?> getAffectedObjects() {
        return subjects;
    }
}
