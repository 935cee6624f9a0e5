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

    private boolean inHouse;

    FluidLibrary() {}

    void add(Origin origin, FluidSource source) {
        List<String> names = List.copyOf(source.names());
        if (origin.inHouse()) {
            for (String name : names) {
                ownerOf(name).ifPresent(owner -> {
                    throw new IllegalArgumentException("the fluid name " + name + " is taken by " + owner.id());
                });
            }
            inHouse = true;
        }
        sources.add(new Source(origin, source, names));
    }

    public List<String> names() {
        return sources.stream()
                .flatMap(source -> source.names().stream())
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /**
     * @param name may go on to override a property, as {@link OverriddenFluid} describes
     * @throws InvalidInput with the nearest name as a hint
     */
    public Fluid get(String name) {
        if (name.indexOf('=') >= 0) {
            return OverriddenFluid.parse(name, this);
        }
        return find(name)
                .orElseThrow(() ->
                        new InvalidInput("fluid", "there is no fluid '{}'.{}", name, Catalogue.hint(name, names())));
    }

    /** A source's refusal stands only if no later one knows the name, and its failure only for its own names. */
    private Optional<Fluid> find(String name) {
        InvalidInput refusal = null;
        for (Source source : sources) {
            try {
                Optional<Fluid> fluid = source.fluids().find(name);
                if (fluid.isPresent()) {
                    return fluid;
                }
            } catch (InvalidInput e) {
                refusal = refusal == null ? e : refusal;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                if (source.names().stream().anyMatch(name::equalsIgnoreCase)) {
                    throw new InvalidInput(
                            "fluid",
                            "the plug-in {} broke down on {}: {}",
                            source.origin().id(),
                            name,
                            e.toString());
                }
            }
        }
        if (refusal != null) {
            throw refusal;
        }
        return Optional.empty();
    }

    /** The plug-in that answers to this name or alias. */
    public Optional<Origin> ownerOf(String name) {
        try {
            return find(name).flatMap(this::originOf);
        } catch (InvalidInput e) {
            return Optional.empty();
        }
    }

    /** By its exact name, which spares loading any fluid. */
    public Optional<Origin> inHouseOwnerOf(String name) {
        return sources.stream()
                .filter(source -> source.origin().inHouse() && source.names().contains(name))
                .map(Source::origin)
                .findFirst();
    }

    boolean hasInHouse() {
        return inHouse;
    }

    List<String> namesFrom(Origin origin) {
        return sources.stream()
                .filter(source -> source.origin().equals(origin))
                .flatMap(source -> source.names().stream())
                .toList();
    }

    public Optional<Origin> originOf(Fluid fluid) {
        return sources.stream()
                .filter(source -> source.names().contains(fluid.name()))
                .map(Source::origin)
                .findFirst();
    }
}
