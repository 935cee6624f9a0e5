package org.phasebench.engine;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Message;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;

/** A method as the catalogue holds it. Whatever the method does, calculating ends in an {@link Outcome}. */
public final class MethodEntry {
    /** Begins the reason of a method that threw or gave an impossible number, as against one that declined. */
    public static final String BROKE_DOWN = "The method broke down: ";

    private final TaskEntry task;
    private final Origin origin;
    private final Method<EObject, EObject> method;
    private final RangeCheck[] range;

    MethodEntry(TaskEntry task, Origin origin, Method<EObject, EObject> method) {
        this.task = task;
        this.origin = origin;
        this.method = origin.isInstalled() ? Sources.marked(method) : method;
        range = new RangeCheck[method.range().size()];
        for (int i = 0; i < range.length; i++) {
            range[i] = new RangeCheck(task.definition(), method.range().get(i));
        }
    }

    public String id() {
        return method.id();
    }

    public TaskEntry task() {
        return task;
    }

    public Origin origin() {
        return origin;
    }

    public Method<EObject, EObject> definition() {
        return method;
    }

    /** The id of its provenance, with the plug-in's version and author if it is in-house. */
    public String provenanceText() {
        String id = method.provenance().id();
        return origin.isInstalled() ? id + ", " + origin.credit() : id;
    }

    public boolean isDefault() {
        return id().equals(task.definition().defaultMethod());
    }

    public List<RangeCheck> range() {
        return List.of(range);
    }

    public Outcome calculate(Inputs inputs, Detail detail) {
        if (inputs.faults().isEmpty()) {
            return calculate(inputs.values(), detail);
        }
        return Outcome.failed(
                this, Status.INVALID, inputs.faults().stream().map(Notice::of).toList());
    }

    public Outcome calculate(EObject inputs, Detail detail) {
        if (detail == Detail.NUMBERS) {
            return attempt(inputs, detail, null);
        }
        Sources sources = new Sources(this, inputs);
        return sources.mark(attempt(inputs, detail, sources));
    }

    private Outcome attempt(EObject inputs, Detail detail, Sources sources) {
        try {
            Calculation calculation = new Calculation(task.catalogue(), detail, 0, sources);
            check(inputs, calculation);
            EObject outputs = run(inputs, calculation);
            judge(inputs, outputs, calculation);
            if (calculation.explains()) {
                advise(inputs, outputs, calculation);
            }
            return calculation.outcome(this, outputs);
        } catch (InvalidInput e) {
            return Outcome.failed(this, Status.INVALID, List.of(Notice.of(e)));
        } catch (NoResult e) {
            return noResult(e.reason());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return noResult(Message.of(BROKE_DOWN + "{} in {}.", e.toString(), origin.id()));
        }
    }

    private Outcome noResult(Message reason) {
        return Outcome.failed(this, Status.NO_RESULT, List.of(new Notice(Notice.Level.FAILURE, "", reason)));
    }

    void check(EObject inputs, Calculation calculation) {
        for (Field field : task.inputFields()) {
            if (field.isNumeric() && field.isSet(inputs)) {
                FieldValues.requirePossible(field, field.number(inputs));
            }
        }
        task.definition().check().accept(inputs, calculation);
    }

    EObject run(EObject inputs, Calculation calculation) {
        EObject outputs = task.definition().outputs().empty();
        method.formula().calculate(inputs, outputs, calculation);
        return outputs;
    }

    /** Refuses impossible outputs, and tests the range. */
    void judge(EObject inputs, EObject outputs, Calculation calculation) {
        boolean any = false;
        for (Field field : task.outputFields()) {
            if (field.isSet(outputs)) {
                any = true;
                requirePossible(field, outputs);
            }
        }
        if (!any) {
            throw new NoResult(BROKE_DOWN + "it gave no output.");
        }
        for (RangeCheck limit : range) {
            if (limit.isBroken(inputs, outputs, calculation)) {
                calculation.leaveRange();
                if (calculation.explains()) {
                    calculation.tell(limit, limit.notice(inputs, outputs, calculation));
                }
            }
        }
        if (method.unsafeForDesign().isPresent()) {
            calculation.markUnsafe(method.unsafeForDesign().get());
        }
        if (calculation.explains()) {
            method.cautions().forEach(calculation::caution);
        }
    }

    static void requirePossible(Field output, EObject outputs) {
        if (!output.isNumeric()) {
            return;
        }
        double value = output.number(outputs);
        if (!Double.isFinite(value)) {
            throw new NoResult(BROKE_DOWN + "its {} is not a finite number at these inputs.", output.name());
        }
        if (!output.bounds().contains(value)) {
            throw new NoResult(
                    "The method gives an impossible {} of {} here: it must be {}.",
                    output.name(),
                    output.kind().of(value),
                    output.bounds().describe(output.kind()));
        }
    }

    /** Advice that cannot be worked out must not change the status, which would then depend on the detail. */
    private void advise(EObject inputs, EObject outputs, Calculation calculation) {
        try {
            task.definition().advice().calculate(inputs, outputs, calculation);
        } catch (NoResult | InvalidInput e) {
            calculation.remark("Not every warning could be checked. {}", e.getMessage());
        }
    }

    @Override
    public String toString() {
        return task.id() + " " + id();
    }
}
