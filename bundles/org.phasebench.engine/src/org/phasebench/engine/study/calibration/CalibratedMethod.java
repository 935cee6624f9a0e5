package org.phasebench.engine.study.calibration;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;
import org.phasebench.engine.MethodEntry;
import org.phasebench.model.Calibration;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.tree.Projects;
import org.phasebench.units.Numbers;

/**
 * One output of a method times a multiplier: a {@link Calibration} that cannot change.
 *
 * @param base the id of the method that is multiplied
 * @param data the name of the table that it was fitted to
 */
public record CalibratedMethod(
        String task,
        String id,
        String label,
        String base,
        String output,
        Multiplier multiplier,
        String data,
        DataRange range) {

    /** @throws IllegalArgumentException if its numbers are unusable */
    public static CalibratedMethod of(Calibration saved) {
        if (!(saved.getMultiplier() > 0 && Double.isFinite(saved.getMultiplier()))) {
            throw new IllegalArgumentException("its multiplier must be above 0");
        }
        return new CalibratedMethod(
                saved.getTask(),
                saved.getMethod(),
                saved.getName(),
                saved.getBase(),
                saved.getOutput(),
                new Multiplier(
                        saved.getMultiplier(), saved.getLow(), saved.getHigh(), saved.getError(), saved.getRows()),
                saved.getData(),
                DataRange.read(saved.getExtents()));
    }

    public CalibratedMethod named(String newId, String newLabel) {
        return new CalibratedMethod(task, newId, newLabel, base, output, multiplier, data, range);
    }

    public Calibration toModel() {
        Calibration saved = ProjectFactory.eINSTANCE.createCalibration();
        saved.setId(Projects.newId());
        saved.setName(label);
        saved.setTask(task);
        saved.setMethod(id);
        saved.setBase(base);
        saved.setOutput(output);
        saved.setMultiplier(multiplier.value());
        saved.setLow(multiplier.low());
        saved.setHigh(multiplier.high());
        saved.setError(multiplier.error());
        saved.setRows(multiplier.rows());
        saved.setData(data);
        saved.getExtents().addAll(range.toModel());
        return saved;
    }

    /** @throws IllegalArgumentException if the id is misspelt, or the task has no such output */
    Method<EObject, EObject> definition(MethodEntry original) {
        Method<EObject, EObject> from = original.definition();
        Task<EObject, EObject> definition = original.task().definition();
        Field scaled = definition.outputs().field(output);
        Optional<Field> twin = definition.inputs().find(output);
        Variable plain = new Variable("y_0", scaled.label() + " by " + from.label(), scaled.kind());
        Method.Builder method = Method.named(id, label)
                .source(from.source() + "; calibrated on " + data, Provenance.CALIBRATED)
                .equations("y = " + Numbers.format(multiplier.value(), 6) + " y_0 -- y is " + output
                        + ", and y_0 its value by " + from.label())
                .range(range.limits())
                .rangeNote("That of the measurements in " + data + ".")
                .accuracy(multiplier.describe())
                .note("It gives only " + output + ", since the other outputs of " + from.label()
                        + " need not agree with the multiplied value.")
                .fittedTo(data);
        from.cautions().forEach(method::caution);
        from.unsafeForDesign().ifPresent(method::unsafeForDesign);
        return method.formula((in, out, context) -> {
            if (twin.isPresent() && twin.get().isSet(in)) {
                throw new NoResult(
                        "It is calibrated to give {}, which is an input here. Solve for the other input instead.",
                        output);
            }
            EObject all = definition.outputs().empty();
            from.formula().calculate(in, all, context);
            requireSound(definition, all);
            scaled.setNumber(out, multiplier.value() * context.note(plain, scaled.number(all)));
        });
    }

    /** What would leave the original without a result must do so here, although that output is not passed on. */
    private void requireSound(Task<EObject, EObject> definition, EObject outputs) {
        for (Field field : definition.outputs().fields()) {
            boolean unusable = field.isSet(outputs)
                    ? field.isNumeric() && !field.bounds().contains(field.number(outputs))
                    : field.name().equals(output);
            if (unusable) {
                throw new NoResult("It is built on {}, which gives no possible {} here.", base, field.name());
            }
        }
    }
}
