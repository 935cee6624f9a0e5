package org.phasebench.plugins.sample;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Fluid;
import org.phasebench.api.FluidSource;
import org.phasebench.api.Method;
import org.phasebench.api.Plugin;
import org.phasebench.api.Provenance;
import org.phasebench.api.Registry;
import org.phasebench.units.Numbers;

/** The classes that the tests pack into jars. Its methods claim to be from a source, and two of them are faulty. */
public final class Sample implements Plugin {
    @Override
    public void contribute(Registry registry) {
        add(registry, "steady", "1000");
        add(registry, "not-a-number", "NaN");
        add(registry, "throwing", "many");
        registry.fluids(new Fluids());
    }

    private static void add(Registry registry, String id, String flux) {
        registry.method(
                "filmboiling.horizontal-cylinder",
                EObject.class,
                EObject.class,
                Method.named(id, id)
                        .source("Test", Provenance.SOURCE)
                        .formula((in, out, context) ->
                                out.eSet(out.eClass().getEStructuralFeature("heatFlux"), Double.valueOf(flux))));
    }

    /** Fails at every look-up. */
    public static final class Fluids implements FluidSource {
        @Override
        public List<String> names() {
            return List.of("Brine");
        }

        @Override
        public Optional<Fluid> find(String name) {
            throw new IllegalStateException("no database");
        }
    }

    /** Fails after it has registered something. */
    public static final class Throwing implements Plugin {
        @Override
        public void contribute(Registry registry) {
            add(registry, "half-done", "1");
            throw new IllegalStateException("no licence");
        }
    }

    /** Uses a bundle that its manifest does not name. */
    public static final class Undeclared implements Plugin {
        @Override
        public void contribute(Registry registry) {
            add(registry, "undeclared", Numbers.format(1));
        }
    }
}
