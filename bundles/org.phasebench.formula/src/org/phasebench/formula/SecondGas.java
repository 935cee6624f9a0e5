package org.phasebench.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.Form;
import org.phasebench.api.Kind;
import org.phasebench.api.State;
import org.phasebench.engine.TaskEntry;
import org.phasebench.physics.Phases;
import org.phasebench.units.expression.Type;

/**
 * In a task whose liquid may flow with another gas, makes {@code liquid.density} and {@code vapour.density} those of
 * the case's two phases, as they are for the built-in methods. Saturated steam in place of air would go unnoticed.
 */
final class SecondGas implements Step {
    private final Site site;
    private final Function<Frame, Fluid> fluid;
    private final Function<Frame, Fluid> gas;
    private final Field temperature;
    private final Group<Phases> phases;

    SecondGas(TaskEntry task, Names names, Site site) {
        Form<EObject> inputs = task.definition().inputs();
        this.site = site;
        fluid = Sites.fluidIn(inputs.field("fluid"));
        gas = Sites.fluidIn(inputs.field("gas"));
        temperature = inputs.field("temperature");
        List<Member<Phases>> members = new ArrayList<>();
        for (Member<State> member : Member.OF_STATE) {
            members.add(member.within("liquid.", Phases::liquid));
            members.add(member.within("gas.", Phases::gas));
            members.add(member.within("vapour.", Phases::gas));
        }
        members.add(new Member<>("liquid.surfaceTension", Type.of(Kind.SURFACE_TENSION), Phases::surfaceTension));
        phases = names.group("", members);
    }

    static boolean isIn(TaskEntry task) {
        Form<EObject> inputs = task.definition().inputs();
        return inputs.find("gas")
                        .filter(input -> input.type() == Field.Type.FLUID)
                        .isPresent()
                && inputs.find("temperature")
                        .filter(input -> input.kind().equals(Kind.TEMPERATURE))
                        .isPresent();
    }

    @Override
    public void run(Frame frame) {
        site.run(frame);
        Fluid second = gas.apply(frame);
        if (phases.isUsed()) {
            phases.fill(
                    Phases.of(
                            frame.context(),
                            fluid.apply(frame),
                            site.pressure(frame),
                            second,
                            temperature.number(frame.inputs())),
                    frame);
        }
        if (second != null && site.readsSaturation()) {
            frame.context()
                    .warn("The formula reads properties at the boiling point, not at the temperature of this case.");
        }
    }
}
