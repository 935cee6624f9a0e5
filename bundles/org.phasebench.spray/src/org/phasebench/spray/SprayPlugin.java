package org.phasebench.spray;

import java.util.List;
import org.phasebench.api.Plugin;
import org.phasebench.api.Registry;
import org.phasebench.spray.breakup.BreakupTask;
import org.phasebench.spray.distribution.DistributionTask;
import org.phasebench.spray.fall.FallTask;
import org.phasebench.spray.jet.JetTask;
import org.phasebench.spray.pneumatic.PneumaticTask;
import org.phasebench.spray.swirl.SwirlDropTask;
import org.phasebench.spray.swirl.SwirlTask;

/** Registers the tasks on nozzles, drops and their break-up. */
public final class SprayPlugin implements Plugin {
    @Override
    public void contribute(Registry registry) {
        registry.phenomenon(
                "spray",
                "Sprays and drops",
                () -> List.of(
                        SwirlTask.define(),
                        SwirlDropTask.define(),
                        PneumaticTask.define(),
                        DistributionTask.define(),
                        BreakupTask.define(),
                        FallTask.define(),
                        JetTask.define()));
    }
}
