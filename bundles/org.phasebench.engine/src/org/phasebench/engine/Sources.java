package org.phasebench.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.Message;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;

/** Gathers the plug-ins that one result rests on, and tells the user of all that did not come with the product. */
final class Sources {
    private final FluidLibrary fluids;
    private final List<Origin> origins = new ArrayList<>(2);
    private final List<Notice> marks = new ArrayList<>(0);

    Sources(MethodEntry method, EObject inputs) {
        fluids = method.task().catalogue().fluids();
        add(method);
        addFluids(method.task(), inputs);
    }

    private Sources(Inputs inputs) {
        fluids = inputs.task().catalogue().fluids();
        addFluids(inputs.task(), inputs.values());
    }

    static List<Notice> ofFluids(Inputs inputs) {
        return new Sources(inputs).marks;
    }

    private void addFluids(TaskEntry task, EObject inputs) {
        for (Field field : task.inputFields()) {
            if (field.type() == Field.Type.FLUID && field.isSet(inputs) && field.get(inputs) instanceof Fluid fluid) {
                add(fluid);
            }
        }
    }

    /** The same method with the provenance of an in-house one, whatever its plug-in claims. */
    static Method<EObject, EObject> marked(Method<EObject, EObject> method) {
        if (method.provenance() == Provenance.IN_HOUSE) {
            return method;
        }
        Method.Builder copy = Method.named(method.id(), method.label())
                .source(method.source(), Provenance.IN_HOUSE)
                .range(method.range())
                .rangeNote(method.rangeNote())
                .accuracy(method.accuracy())
                .fittedTo(method.fittedTo().toArray(new String[0]));
        method.equations().forEach(copy::equations);
        method.notes().forEach(copy::note);
        method.cautions().forEach(copy::caution);
        method.unsafeForDesign().ifPresent(copy::unsafeForDesign);
        return copy.formula(method.formula());
    }

    void add(MethodEntry method) {
        add(method.origin(), "method", method.id());
    }

    void add(Fluid fluid) {
        if (fluid instanceof OverriddenFluid overridden) {
            tell(new Notice(Notice.Level.WARNING, "", overridden.warning()));
        }
        if (fluids.hasInHouse()) {
            fluids.originOf(fluid).filter(Origin::inHouse).ifPresent(origin -> add(origin, "fluid", fluid.name()));
        }
    }

    private void add(Origin origin, String what, String name) {
        if (!origins.contains(origin)) {
            origins.add(origin);
        }
        if (origin.isInstalled()) {
            Message message = Message.of("The {} {} is in-house, from {}.", what, name, origin.credit());
            tell(new Notice(Notice.Level.REMARK, "", message));
        }
    }

    private void tell(Notice notice) {
        if (!marks.contains(notice)) {
            marks.add(notice);
        }
    }

    Outcome mark(Outcome outcome) {
        List<Notice> notices = outcome.notices();
        if (!marks.isEmpty() && outcome.status() != Status.INVALID) {
            notices = new ArrayList<>(notices);
            notices.addAll(marks);
            notices.sort(Comparator.comparing(Notice::level));
        }
        return new Outcome(
                outcome.method(),
                outcome.status(),
                outcome.unsafeForDesign(),
                outcome.outputs(),
                List.copyOf(notices),
                outcome.working(),
                List.copyOf(origins));
    }
}
