package org.phasebench.bubbling;

import java.util.List;
import org.phasebench.api.Plugin;
import org.phasebench.api.Registry;
import org.phasebench.bubbling.carryover.CarryoverTask;
import org.phasebench.bubbling.departure.DepartureTask;
import org.phasebench.bubbling.gamma.GammaTask;
import org.phasebench.bubbling.layer.LayerTask;
import org.phasebench.bubbling.orifice.OrificeTask;
import org.phasebench.bubbling.orifice.PlateTask;
import org.phasebench.bubbling.rise.RiseTask;
import org.phasebench.bubbling.separator.SeparatorTask;

/** Registers the tasks on bubbles, bubbled pools and the drops that leave them. */
public final class BubblingPlugin implements Plugin {
    @Override
    public void contribute(Registry registry) {
        registry.phenomenon(
                "bubbling",
                "Bubbling",
                () -> List.of(
                        LayerTask.define(),
                        CarryoverTask.define(),
                        SeparatorTask.define(),
                        PlateTask.define(),
                        OrificeTask.define(),
                        RiseTask.define(),
                        DepartureTask.define(),
                        GammaTask.define()));
    }
}
