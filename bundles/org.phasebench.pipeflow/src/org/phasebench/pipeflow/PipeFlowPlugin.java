package org.phasebench.pipeflow;

import java.util.List;
import org.phasebench.api.Plugin;
import org.phasebench.api.Registry;
import org.phasebench.pipeflow.airlift.AirLiftTask;
import org.phasebench.pipeflow.circulation.LoopTask;
import org.phasebench.pipeflow.fallingfilm.FilmTask;
import org.phasebench.pipeflow.flooding.FloodingTask;
import org.phasebench.pipeflow.flowboiling.BoilingTask;
import org.phasebench.pipeflow.friction.FrictionTask;
import org.phasebench.pipeflow.localloss.LocalLossTask;
import org.phasebench.pipeflow.pattern.PatternTask;
import org.phasebench.pipeflow.tube.TubeTask;
import org.phasebench.pipeflow.voidfraction.VoidTask;

/** Registers the tasks of gas-liquid flow in tubes and falling films. */
public final class PipeFlowPlugin implements Plugin {
    @Override
    public void contribute(Registry registry) {
        registry.phenomenon(
                "pipeflow",
                "Pipe flow",
                () -> List.of(
                        TubeTask.define(),
                        LoopTask.define(),
                        AirLiftTask.define(),
                        VoidTask.define(),
                        FrictionTask.define(),
                        PatternTask.define(),
                        LocalLossTask.define(),
                        BoilingTask.define(),
                        FilmTask.define(),
                        FloodingTask.define()));
    }
}
