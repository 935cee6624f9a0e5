package org.phasebench.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Message;
import org.phasebench.api.NoResult;
import org.phasebench.api.Part;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;

/** One run of one method. It is made for every point of a sweep, so it allocates only what its detail needs. */
final class Calculation implements Context, ToDoubleFunction<Variable> {
    private static final int DEEPEST_COMPOSITION = 12;
    private static final String UNSAFE = "Not for design: {}";

    private final Catalogue catalogue;
    private final int depth;
    /** Null unless it explains. The key is what makes two notices the same. */
    private final Map<Object, Notice> notices;
    /** Null unless the working is kept. */
    private final WorkingSheet sheet;

    /** Null unless the outermost calculation explains. Its parts share it, trials included. */
    private final Sources sources;

    /** Those that the range is judged by. Only the working keeps the others. */
    private final Variable[] variables;

    private final double[] values;
    private boolean outOfRange;
    private boolean unsafe;
    private String unsafeReason;

    Calculation(Catalogue catalogue, Detail detail, int depth, Sources sources, Variable... variables) {
        this.variables = variables;
        values = new double[variables.length];
        Arrays.fill(values, Double.NaN);
        this.sources = sources;
        this.catalogue = catalogue;
        this.depth = depth;
        notices = detail == Detail.NUMBERS ? null : new LinkedHashMap<>();
        sheet = detail == Detail.WORKING ? new WorkingSheet() : null;
    }

    @Override
    public double note(Variable variable, double value) {
        int index = indexOf(variable);
        if (index >= 0) {
            values[index] = value;
        }
        if (sheet != null) {
            sheet.note(variable, value);
        }
        return value;
    }

    /** The value that was noted, or NaN. */
    @Override
    public double applyAsDouble(Variable variable) {
        int index = indexOf(variable);
        return index < 0 ? Double.NaN : values[index];
    }

    private int indexOf(Variable variable) {
        for (int i = 0; i < variables.length; i++) {
            if (variables[i] == variable) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public Saturation saturation(Fluid fluid, double pressure) {
        return used(fluid, fluid.saturation(pressure));
    }

    @Override
    public Saturation saturationAtTemperature(Fluid fluid, double temperature) {
        return used(fluid, fluid.saturationAtTemperature(temperature));
    }

    @Override
    public State liquid(Fluid fluid, double pressure, double temperature) {
        return used(fluid, true, fluid.liquid(pressure, temperature));
    }

    @Override
    public State vapour(Fluid fluid, double pressure, double temperature) {
        return used(fluid, false, fluid.vapour(pressure, temperature));
    }

    private Saturation used(Fluid fluid, Saturation saturation) {
        passOn(saturation.caveat());
        if (sheet != null) {
            sheet.add(new Working.SaturationUsed(fluid, saturation));
        }
        return saturation;
    }

    private State used(Fluid fluid, boolean liquid, State state) {
        passOn(state.caveat());
        if (sheet != null) {
            sheet.add(new Working.StateUsed(fluid, liquid, state));
        }
        return state;
    }

    private void passOn(Message caveat) {
        if (caveat != null && explains()) {
            tell(caveat, new Notice(Notice.Level.WARNING, "", caveat));
        }
    }

    @Override
    public Fluid fluid(String name) {
        try {
            Fluid fluid = catalogue.fluids().get(name);
            if (sources != null) {
                sources.add(fluid);
            }
            return fluid;
        } catch (InvalidInput e) {
            throw new NoResult("The method needs the fluid {}, which is not installed.", name);
        }
    }

    @Override
    public boolean explains() {
        return notices != null;
    }

    @Override
    public void warn(String template, Object... arguments) {
        say(Notice.Level.WARNING, template, arguments);
    }

    @Override
    public void remark(String template, Object... arguments) {
        say(Notice.Level.REMARK, template, arguments);
    }

    private void say(Notice.Level level, String template, Object... arguments) {
        if (explains()) {
            Notice notice = new Notice(level, "", Message.of(template, arguments));
            tell(notice, notice);
        }
    }

    void caution(String sentence) {
        say(Notice.Level.CAUTION, sentence);
    }

    void markUnsafe(String reason) {
        unsafe = true;
        // A method built on an unsafe one may repeat its reason, which the part has already given.
        if (!reason.equals(unsafeReason)) {
            unsafeReason = reason;
            warn(UNSAFE, reason);
        }
    }

    void tell(Object key, Notice notice) {
        notices.putIfAbsent(key, notice);
    }

    void leaveRange() {
        outOfRange = true;
    }

    @Override
    public boolean traces() {
        return sheet != null;
    }

    @Override
    public void trace(Variable variable, double position, double value) {
        if (sheet != null) {
            sheet.trace(variable, position, value);
        }
    }

    @Override
    public <I extends EObject, O extends EObject> Part<I, O> part(
            String taskId, String methodId, Class<I> inputType, Class<O> outputType) {
        if (depth >= DEEPEST_COMPOSITION) {
            throw new NoResult("The method {} of {} is built on itself.", methodId, taskId);
        }
        MethodEntry method = catalogue
                .findTask(taskId)
                .flatMap(task -> task.findMethod(methodId))
                .orElseThrow(() ->
                        new NoResult("It is built on the method {} of {}, which is not installed.", methodId, taskId));
        method.task().requireTypes(inputType, outputType);
        if (sources != null) {
            sources.add(method);
        }
        return new MethodPart<>(this, method, inputType, outputType);
    }

    Calculation child(boolean explaining, Variable... judgedBy) {
        Detail explained = traces() ? Detail.WORKING : Detail.MESSAGES;
        return new Calculation(catalogue, explaining ? explained : Detail.NUMBERS, depth + 1, sources, judgedBy);
    }

    /** Takes over what a part found. A march calls its parts at every node, so each finding is kept only once. */
    void adopt(Calculation child, MethodEntry method) {
        outOfRange |= child.outOfRange;
        if (child.unsafe) {
            unsafe = true;
            unsafeReason = child.unsafeReason;
        }
        if (sheet != null) {
            sheet.addPart(method, child.sheet.finish());
        }
        if (explains()) {
            child.notices.forEach((key, notice) -> {
                if (key instanceof Message) {
                    tell(key, notice);
                } else {
                    Object kind = key instanceof Notice ? notice.message().template() : key;
                    Message message = Message.of("{}: {}", method.definition().label(), notice.message());
                    tell(List.of(method, kind), new Notice(notice.level(), "", message));
                }
            });
        }
    }

    Outcome outcome(MethodEntry method, EObject outputs) {
        List<Notice> told = List.of();
        if (explains()) {
            // Two parts of one name can break the same limit.
            told = notices.values().stream()
                    .distinct()
                    .sorted(Comparator.comparing(Notice::level))
                    .toList();
        }
        Status status = outOfRange ? Status.OUT_OF_RANGE : Status.OK;
        return new Outcome(
                method, status, unsafe, outputs, told, sheet == null ? Working.NONE : sheet.finish(), List.of());
    }
}
