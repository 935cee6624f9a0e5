package org.phasebench.ice;

import java.util.List;
import org.phasebench.api.Plugin;
import org.phasebench.api.Registry;
import org.phasebench.ice.freezing.FreezingTask;
import org.phasebench.ice.growth.GrowthTasks;
import org.phasebench.ice.melting.ForcedTask;
import org.phasebench.ice.melting.FreeTask;

/** Registers the tasks on the melting and freezing of fresh water. */
public final class IcePlugin implements Plugin {
    @Override
    public void contribute(Registry registry) {
        registry.phenomenon(
                "ice",
                "Ice",
                () -> List.of(
                        FreeTask.define(),
                        ForcedTask.define(),
                        FreezingTask.define(),
                        GrowthTasks.thickness(),
                        GrowthTasks.time()));
    }
}
