package org.phasebench.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Message;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Variable;

/** A method as the catalogue holds it. Whatever the method does, calculating ends in an {@link Outcome}. */
public final class MethodEntry {
    /** Begins the reason of a method that threw or gave an impossible number, as against one that declined. */
    public static final String BROKE_DOWN = "The method broke down: ";

    private final TaskEntry task;
    private final Origin origin;
    private final Method<EObject, EObject> method;
    private final RangeCheck[] range;
    private final Variable[] rangeVariables;

    MethodEntry(TaskEntry task, Origin origin, Method<EObject, EObject> method) {
        this.task = task;
        this.origin = origin;
        this.method = origin.isInstalled() ? Sources.marked(method) : method;
        range = new RangeCheck[method.range().size()];
        Set<Variable> variables = new LinkedHashSet<>();
        for (int i = 0; i < range.length; i++) {
            range[i] = new RangeCheck(task.definition(), method.range().get(i));
            range[i].addVariablesTo(variables);
        }
        rangeVariables = variables.toArray(new Variable[0]);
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

    Variable[] rangeVariables() {
        return rangeVariables;
    }

    public Outcome calculate(Inputs inputs, Detail detail) {
        if (inputs.faults().isEmpty()) {
            return calculate(inputs.values(), detail);
        }
        return Outcome.failed(
                this, Status.INVALID, inputs.faults().stream().map(Notice::of).toList());
    }

    public Outcome calculate(EObject inputs, Detail detail) {
        return calculate(inputs, task.inputFields(), detail);
    }

    /** @param unchecked the inputs that are not yet known to be within their own limits */
    Outcome calculate(EObject inputs, Field[] unchecked, Detail detail) {
        if (detail == Detail.NUMBERS) {
            return attempt(inputs, unchecked, detail, null);
        }
        Sources sources = new Sources(this, inputs);
        return sources.mark(attempt(inputs, unchecked, detail, sources));
    }

    private Outcome attempt(EObject inputs, Field[] unchecked, Detail detail, Sources sources) {
        try {
            Calculation calculation = new Calculation(task.catalogue(), detail, 0, sources, rangeVariables);
            check(inputs, unchecked, calculation);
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

    void check(EObject inputs, Field[] unchecked, Calculation calculation) {
        for (Field field : unchecked) {
            if (field.isNumeric() && field.isSet(inputs)) {
                FieldValues.requirePossible(field, field.number(inputs));
            }
        }
        task.definition().check().accept(inputs, calculation);
    }

    /** The start script names this method, to keep the compiler from inlining it. */
    EObject run(EObject inputs, Calculation calculation) {
        EObject outputs = task.definition().outputs().empty();
        method.formula().calculate(inputs, outputs, calculation);
        return outputs;
    }

    /** Refuses impossible outputs, and tests the range. */
    void judge(EObject inputs, EObject outputs, Calculation calculation) {
        boolean any = false;
        for (Field field : task.outputFields()) {
            any |= isGiven(field, outputs);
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

    /** @throws NoResult if it is given, but impossible */
    static boolean isGiven(Field output, EObject outputs) {
        double value = output.number(outputs);
        if (output.bounds().contains(value)) {
            return true;
        }
        boolean given = output.isSet(outputs);
        if (given && output.isNumeric()) {
            throw impossible(output, value);
        }
        return given;
    }

    private static NoResult impossible(Field output, double value) {
        if (!Double.isFinite(value)) {
            return new NoResult(BROKE_DOWN + "its {} is not a finite number at these inputs.", output.name());
        }
        return new NoResult(
                "The method gives an impossible {} of {} here: it must be {}.",
                output.name(),
                output.kind().of(value),
                output.bounds().describe(output.kind()));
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
