package com.example.office;

import java.util.List;
import org.phasebench.api.Plugin;
import org.phasebench.api.Registry;
import org.phasebench.filmboiling.model.CylinderInputs;
import org.phasebench.filmboiling.model.CylinderOutputs;

/** Registers all that this bundle adds. It is named in META-INF/services. */
public final class OfficePlugin implements Plugin {
    @Override
    public void contribute(Registry registry) {
        registry.method(
                "filmboiling.horizontal-cylinder", CylinderInputs.class, CylinderOutputs.class, LowerBound.method());
        registry.phenomenon("lagging", "Lagging", () -> List.of(LaggedPipe.task()));
    }
}
