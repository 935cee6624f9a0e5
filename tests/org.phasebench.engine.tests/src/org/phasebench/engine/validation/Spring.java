package org.phasebench.engine.validation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Plugin;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Contribution;
import org.phasebench.engine.Origin;
import org.phasebench.engine.TaskEntry;

/** A task whose scores can be done in the head: force = stiffness × stretch. */
final class Spring {
    private final EPackage model = EcoreFactory.eINSTANCE.createEPackage();
    private final EClass inputs = eClass(EObject.class);
    private final EClass outputs = eClass(InternalEObject.class);
    private final AtomicInteger calls = new AtomicInteger();
    private final TaskEntry task;

    Spring() {
        add(
                inputs,
                "stretch",
                EcorePackage.Literals.EDOUBLE,
                Map.of("kind", "length", "either", "load", "default", "1"));
        add(inputs, "force", EcorePackage.Literals.EDOUBLE, Map.of("unit", "N", "either", "load"));
        add(inputs, "bore", EcorePackage.Literals.EDOUBLE, Map.of("kind", "size", "above", "0", "default", "1"));
        add(outputs, "force", EcorePackage.Literals.EDOUBLE, Map.of("unit", "N"));
        add(outputs, "taut", EcorePackage.Literals.EBOOLEAN, Map.of("label", "Taut"));
        Task<EObject, InternalEObject> spring = Task.define("toy.spring", model, EObject.class, InternalEObject.class)
                .method(method(Method.named("soft", "Soft"), 50, 100))
                .method(method(Method.named("choosy", "Choosy"), 100, 1))
                .method(method(
                        Method.named("plain", "Plain")
                                .range(Limit.atMost("stretch", 2))
                                .fittedTo("rig"),
                        100,
                        100))
                .withDefault("plain");
        Plugin plugin = registry -> registry.phenomenon("toy", "Toy", () -> List.of(spring));
        task = Catalogue.of(List.of(new Contribution(new Origin("toy", "1", "", true), plugin)))
                .task("toy.spring");
    }

    TaskEntry task() {
        return task;
    }

    int calls() {
        return calls.get();
    }

    private Method<EObject, InternalEObject> method(Method.Builder named, double stiffness, double longest) {
        return named.source("Hooke 1678", Provenance.CHECKED).formula((in, out, context) -> {
            calls.incrementAndGet();
            double stretch = (Double) in.eGet(inputs.getEStructuralFeature("stretch"));
            if (stretch > longest) {
                throw new NoResult("It snaps at {}.", Kind.LENGTH.of(stretch));
            }
            out.eSet(outputs.getEStructuralFeature("force"), stiffness * stretch);
            out.eSet(outputs.getEStructuralFeature("taut"), stiffness * stretch > 150);
        });
    }

    private EClass eClass(Class<?> type) {
        EClass eClass = EcoreFactory.eINSTANCE.createEClass();
        eClass.setInstanceClass(type);
        model.getEClassifiers().add(eClass);
        return eClass;
    }

    private static void add(EClass owner, String name, EDataType type, Map<String, String> details) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        owner.getEStructuralFeatures().add(attribute);
        attribute.setUnsettable(true);
        attribute.setEType(type);
        attribute.setName(name);
        details.forEach((key, value) -> EcoreUtil.setAnnotation(attribute, "phasebench", key, value));
    }
}
