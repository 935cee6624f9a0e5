package org.phasebench.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;

/** Reads the annotations of one attribute as one class sees them. */
final class Annotations {
    private static final String SOURCE = "phasebench";

    /** The most specific first. */
    private final List<EAnnotation> layers = new ArrayList<>();

    Annotations(EClass owner, EAttribute attribute) {
        String restated = SOURCE + "/" + attribute.getName();
        add(owner.getEAnnotation(restated));
        for (EClass parent : owner.getEAllSuperTypes().reversed()) {
            add(parent.getEAnnotation(restated));
        }
        add(attribute.getEAnnotation(SOURCE));
    }

    private void add(EAnnotation layer) {
        if (layer != null) {
            layers.add(layer);
        }
    }

    /** An empty value in a subclass takes an inherited one away. */
    Optional<String> get(String key) {
        for (EAnnotation layer : layers) {
            String value = layer.getDetails().get(key);
            if (value != null) {
                return value.isEmpty() ? Optional.empty() : Optional.of(value);
            }
        }
        return Optional.empty();
    }

    Interval bounds() {
        Optional<String> above = get("above");
        Optional<String> below = get("below");
        String lower = above.orElse(get("min").orElse("-Infinity"));
        String upper = below.orElse(get("max").orElse("Infinity"));
        return new Interval(Double.parseDouble(lower), above.isEmpty(), Double.parseDouble(upper), below.isEmpty());
    }

    List<String> words(String key) {
        return split(get(key));
    }

    static List<String> order(EClass owner) {
        return split(of(owner, "order"));
    }

    static Optional<String> of(EModelElement element, String key) {
        EAnnotation annotation = element.getEAnnotation(SOURCE);
        return annotation == null
                ? Optional.empty()
                : Optional.ofNullable(annotation.getDetails().get(key));
    }

    private static List<String> split(Optional<String> text) {
        return text.isEmpty() ? List.of() : List.of(text.get().split(" "));
    }
}
