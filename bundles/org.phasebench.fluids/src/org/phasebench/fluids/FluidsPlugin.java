package org.phasebench.fluids;

import org.phasebench.api.Plugin;
import org.phasebench.api.Registry;

/** Adds the built-in fluids. */
public final class FluidsPlugin implements Plugin {
    @Override
    public void contribute(Registry registry) {
        registry.fluids(new BuiltInFluids());
    }
}
