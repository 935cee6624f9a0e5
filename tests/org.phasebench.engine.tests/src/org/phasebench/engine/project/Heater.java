package org.phasebench.engine.project;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.api.Fluid;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Plugin;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Contribution;
import org.phasebench.engine.Origin;

/** A plug-in whose sums can be done in the head: duty = massFlow × specific heat × rise. It counts its calls. */
final class Heater {
    static final String TASK = "toy.heater";
    static final String PLUGIN = "com.example.heater";

    private final AtomicInteger calls = new AtomicInteger();
    private final EPackage model = EcoreFactory.eINSTANCE.createEPackage();
    private final EClass inputs = addClass("Inputs", EObject.class);
    private final EClass outputs = addClass("Outputs", InternalEObject.class);

    Heater() {
        EDataType fluid = EcoreFactory.eINSTANCE.createEDataType();
        fluid.setInstanceClass(Fluid.class);
        model.getEClassifiers().add(fluid);
        EDataType number = EcorePackage.Literals.EDOUBLE;
        addField(inputs, "fluid", fluid, "default=Water");
        addField(inputs, "pressure", number, "kind=pressure above=0 default=101325");
        addField(inputs, "inlet", number, "kind=temperature above=0 default=293.15");
        addField(inputs, "massFlow", number, "kind=massFlow above=0 default=1");
        addField(inputs, "rise", number, "kind=temperatureDifference either=load default=10");
        addField(inputs, "duty", number, "kind=heatFlow either=load");
        addField(inputs, "bore", number, "kind=size blank=any");
        addField(outputs, "outlet", number, "kind=temperature");
        addField(outputs, "duty", number, "kind=heatFlow");
        addField(outputs, "warming", number, "kind=temperatureDifference");
        addField(outputs, "hot", EcorePackage.Literals.EBOOLEAN, "label=Hot");
        addField(outputs, "loss", number, "kind=heatFlow");
    }

    /** The built-in fluids, and the heater with this specific heat in its default method. */
    Catalogue catalogue(String version, double specificHeat) {
        Task<EObject, InternalEObject> task = Task.define(TASK, model, EObject.class, InternalEObject.class)
                .label("Heater")
                .method(method("plain", specificHeat, 10, UnaryOperator.identity()))
                .method(method("generous", 5000, 10, UnaryOperator.identity()))
                .method(method("narrow", 3000, 0.5, UnaryOperator.identity()))
                .method(method("rough", 1000, 10, builder -> builder.unsafeForDesign("It is a guess.")))
                .withDefault("plain");
        Plugin plugin = registry -> registry.phenomenon("toy", "Toy", () -> List.of(task));
        return Catalogue.builtIn().with(List.of(new Contribution(new Origin(PLUGIN, version, "", true), plugin)));
    }

    /** Since this was last asked. */
    int takeCalls() {
        return calls.getAndSet(0);
    }

    private Method<EObject, InternalEObject> method(
            String id, double specificHeat, double mostFlow, UnaryOperator<Method.Builder> more) {
        return more.apply(Method.named(id, id))
                .source("First law", Provenance.CHECKED)
                .range(Limit.atMost("massFlow", mostFlow))
                .formula((in, out, context) -> heat(in, out, specificHeat));
    }

    private void heat(EObject in, EObject out, double specificHeat) {
        calls.incrementAndGet();
        if (get(in, "massFlow") > 100) {
            throw new NoResult("The flow is choked.");
        }
        double capacity = get(in, "massFlow") * specificHeat;
        double rise = in.eIsSet(inputs.getEStructuralFeature("rise")) ? get(in, "rise") : get(in, "duty") / capacity;
        out.eSet(outputs.getEStructuralFeature("outlet"), get(in, "inlet") + rise);
        out.eSet(outputs.getEStructuralFeature("duty"), capacity * rise);
        out.eSet(outputs.getEStructuralFeature("warming"), rise);
        out.eSet(outputs.getEStructuralFeature("hot"), get(in, "inlet") + rise > 350);
    }

    private double get(EObject in, String name) {
        return (Double) in.eGet(inputs.getEStructuralFeature(name));
    }

    private EClass addClass(String name, Class<?> type) {
        EClass made = EcoreFactory.eINSTANCE.createEClass();
        made.setName(name);
        made.setInstanceClass(type);
        model.getEClassifiers().add(made);
        return made;
    }

    private static void addField(EClass owner, String name, EDataType type, String annotations) {
        EAttribute field = EcoreFactory.eINSTANCE.createEAttribute();
        field.setName(name);
        field.setEType(type);
        field.setUnsettable(true);
        for (String annotation : annotations.split(" ")) {
            EcoreUtil.setAnnotation(
                    field, "phasebench", annotation.split("=")[0], annotation.split("=")[1]);
        }
        owner.getEStructuralFeatures().add(field);
    }
}
