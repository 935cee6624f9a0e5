package org.phasebench.engine.study.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Method;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Contribution;
import org.phasebench.engine.Origin;
import org.phasebench.model.Calibration;
import org.phasebench.model.Project;

/** Adds calibrated methods to a catalogue. */
public final class Calibrations {
    public static final Origin ORIGIN = Origin.CALIBRATIONS;

    private static final int CATALOGUES_KEPT = 8;

    private record Recipe(List<Contribution> plugins, List<CalibratedMethod> methods, List<String> faults) {}

    /** A project is only recalculated in part while its catalogue stays the same object. The latest used is last. */
    private static final LinkedHashMap<Recipe, Catalogue> KEPT = new LinkedHashMap<>();

    private Calibrations() {}

    /** With the calibrations of this project, and of no other. One that is unusable is among its problems. */
    public static Catalogue addTo(Catalogue catalogue, Project project) {
        List<CalibratedMethod> methods = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Calibration saved : project.getCalibrations()) {
            try {
                methods.add(CalibratedMethod.of(saved));
            } catch (IllegalArgumentException e) {
                faults.add(fault(saved.getMethod(), e.getMessage()));
            }
        }
        return addTo(catalogue, methods, faults);
    }

    public static Catalogue addTo(Catalogue catalogue, List<CalibratedMethod> methods) {
        return addTo(catalogue, List.copyOf(methods), List.of());
    }

    private static Catalogue addTo(Catalogue catalogue, List<CalibratedMethod> methods, List<String> faults) {
        List<Contribution> plugins = catalogue.contributions().stream()
                .filter(each -> !each.origin().equals(ORIGIN))
                .toList();
        boolean plain = plugins.size() == catalogue.contributions().size();
        if (plain && methods.isEmpty() && faults.isEmpty()) {
            return catalogue;
        }
        Recipe recipe = new Recipe(plugins, methods, faults);
        synchronized (KEPT) {
            Catalogue made = KEPT.containsKey(recipe)
                    ? KEPT.get(recipe)
                    : make(plain ? catalogue : Catalogue.of(plugins), recipe);
            KEPT.putLast(recipe, made);
            if (KEPT.size() > CATALOGUES_KEPT) {
                KEPT.pollFirstEntry();
            }
            return made;
        }
    }

    private static Catalogue make(Catalogue plain, Recipe recipe) {
        List<Contribution> added = new ArrayList<>();
        recipe.faults().forEach(fault -> added.add(Contribution.broken(ORIGIN, fault)));
        for (CalibratedMethod method : recipe.methods()) {
            try {
                Method<EObject, EObject> definition =
                        method.definition(plain.task(method.task()).method(method.base()));
                added.add(new Contribution(
                        ORIGIN, registry -> registry.method(method.task(), EObject.class, EObject.class, definition)));
            } catch (InvalidInput | IllegalArgumentException e) {
                added.add(Contribution.broken(ORIGIN, fault(method.id(), e.getMessage())));
            }
        }
        return plain.with(added);
    }

    private static String fault(String id, String cause) {
        return "the calibrated method " + id + " cannot be used: " + cause;
    }
}
