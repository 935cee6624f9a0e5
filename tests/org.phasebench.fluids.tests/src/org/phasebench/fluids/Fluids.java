package org.phasebench.fluids;

import java.util.stream.Stream;
import org.phasebench.api.Fluid;

/** The built-in fluids, for tests. */
final class Fluids {
    static final BuiltInFluids SOURCE = new BuiltInFluids();

    private Fluids() {}

    static Fluid named(String name) {
        return SOURCE.find(name).orElseThrow();
    }

    static Stream<Fluid> all() {
        return SOURCE.names().stream().map(Fluids::named);
    }

    static Stream<Fluid> condensable() {
        return all().filter(fluid -> !"Air".equals(fluid.name()));
    }
}
