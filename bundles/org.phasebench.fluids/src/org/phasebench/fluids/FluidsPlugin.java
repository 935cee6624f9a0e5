package org.phasebench.fluids;

import java.util.List;
import org.phasebench.api.Plugin;
import org.phasebench.api.Registry;
import org.phasebench.fluids.tasks.SaturationTask;
import org.phasebench.fluids.tasks.StateTask;

/** Registers the built-in fluids, and the tasks that show their properties. */
public final class FluidsPlugin implements Plugin {
    @Override
    public void contribute(Registry registry) {
        registry.fluids(new BuiltInFluids());
        registry.phenomenon("fluid", "Fluid properties", () -> List.of(SaturationTask.define(), StateTask.define()));
    }
}
