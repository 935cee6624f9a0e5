package org.phasebench.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;

/**
 * The inputs or the outputs of a task. Inherited fields come first, unless the class has a {@code phasebench}
 * annotation whose {@code order} names fields to put before the rest.
 */
public final class Form<T extends EObject> {
    private final EClass eClass;
    private final Class<T> type;
    private final EFactory factory;
    private final List<Field> fields;

    Form(EClass eClass, Class<T> type) {
        this.eClass = eClass;
        this.type = type;
        factory = eClass.getEPackage().getEFactoryInstance();
        List<EAttribute> attributes = new ArrayList<>(eClass.getEAllAttributes());
        for (String name : Annotations.order(eClass).reversed()) {
            if (!(eClass.getEStructuralFeature(name) instanceof EAttribute first)) {
                throw new IllegalArgumentException(eClass.getName() + " has no " + name + " to put in order");
            }
            attributes.remove(first);
            attributes.addFirst(first);
        }
        fields = attributes.stream().map(each -> new Field(eClass, each)).toList();
    }

    public Class<T> type() {
        return type;
    }

    public List<Field> fields() {
        return fields;
    }

    public Optional<Field> find(String name) {
        for (Field field : fields) {
            if (field.name().equals(name)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    /** As {@link #find}, for a name that must exist. */
    public Field field(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException(eClass.getName() + " has no " + name));
    }

    /** An object with nothing set, not even the defaults. */
    public T empty() {
        return type.cast(factory.create(eClass));
    }

    public T copy(T original) {
        T copy = empty();
        for (Field field : fields) {
            if (field.isSet(original)) {
                field.set(copy, field.get(original));
            }
        }
        return copy;
    }
}
