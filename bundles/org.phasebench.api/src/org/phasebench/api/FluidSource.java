package org.phasebench.api;

import java.util.List;
import java.util.Optional;

/** A library of fluids. It is called from many threads. */
public interface FluidSource {
    /** The proper name of each fluid, found without loading any of them. */
    List<String> names();

    /**
     * The fluid that a user means by this name or alias, or empty if this source does not know it.
     *
     * @throws InvalidInput if the name is known but cannot be served, such as a blend with a temperature glide
     */
    Optional<Fluid> find(String name);
}
