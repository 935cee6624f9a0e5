package org.phasebench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Fluid;
import org.phasebench.api.FluidSource;
import org.phasebench.api.InvalidInput;

/** The fluids of all plug-ins. Where two know a name, the earlier answers. */
public final class FluidLibrary {
    private record Source(Origin origin, FluidSource fluids, List<String> names) {}

    private final List<Source> sources = new ArrayList<>();

    FluidLibrary() {}

    void add(Origin origin, FluidSource source) {
        sources.add(new Source(origin, source, List.copyOf(source.names())));
    }

    public List<String> names() {
        return sources.stream()
                .flatMap(source -> source.names().stream())
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /** @throws InvalidInput with the nearest name as a hint */
    public Fluid get(String name) {
        for (Source source : sources) {
            Optional<Fluid> fluid = source.fluids().find(name);
            if (fluid.isPresent()) {
                return fluid.get();
            }
        }
        throw new InvalidInput("fluid", "there is no fluid '{}'.{}", name, Catalogue.hint(name, names()));
    }

    public Optional<Origin> originOf(Fluid fluid) {
        return sources.stream()
                .filter(source -> source.names().contains(fluid.name()))
                .map(Source::origin)
                .findFirst();
    }
}
