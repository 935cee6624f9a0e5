package org.phasebench.condensation;

import java.util.List;
import org.phasebench.api.Plugin;
import org.phasebench.api.Registry;
import org.phasebench.condensation.bank.BankTask;
import org.phasebench.condensation.condenser.RatingTask;
import org.phasebench.condensation.condenser.SizingTask;
import org.phasebench.condensation.cooledtube.CooledTubeTask;
import org.phasebench.condensation.drypoint.DryPointTask;
import org.phasebench.condensation.gastube.GasTubeTask;
import org.phasebench.condensation.gaswall.GasWallTask;
import org.phasebench.condensation.hottube.SuperheatedTask;
import org.phasebench.condensation.hotwall.HotWallTask;
import org.phasebench.condensation.intube.InTubeTask;
import org.phasebench.condensation.kinetic.InterfaceTask;
import org.phasebench.condensation.tube.TubeTask;
import org.phasebench.condensation.vent.VentTask;
import org.phasebench.condensation.wall.WallTask;
import org.phasebench.condensation.wilson.WilsonTask;

/** Registers the condensation tasks. */
public final class CondensationPlugin implements Plugin {
    @Override
    public void contribute(Registry registry) {
        registry.phenomenon(
                "condensation",
                "Condensation",
                () -> List.of(
                        TubeTask.define(),
                        BankTask.define(),
                        WallTask.define(),
                        InTubeTask.define(),
                        GasTubeTask.define(),
                        GasWallTask.define(),
                        RatingTask.define(),
                        SizingTask.define(),
                        VentTask.define(),
                        SuperheatedTask.define(),
                        CooledTubeTask.define(),
                        DryPointTask.define(),
                        HotWallTask.define(),
                        InterfaceTask.define(),
                        WilsonTask.define()));
    }
}
