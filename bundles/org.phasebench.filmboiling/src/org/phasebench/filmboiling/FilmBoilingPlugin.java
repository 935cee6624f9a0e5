package org.phasebench.filmboiling;

import java.util.List;
import org.phasebench.api.Plugin;
import org.phasebench.api.Registry;
import org.phasebench.filmboiling.collapse.CollapseTask;
import org.phasebench.filmboiling.curve.CurveTask;
import org.phasebench.filmboiling.cylinder.CylinderTask;
import org.phasebench.filmboiling.drop.DropTask;
import org.phasebench.filmboiling.leidenfrost.LeidenfrostTask;
import org.phasebench.filmboiling.plate.PlateTask;
import org.phasebench.filmboiling.quench.QuenchTask;
import org.phasebench.filmboiling.sphere.SphereTask;
import org.phasebench.filmboiling.vertical.VerticalTask;

/** Registers the film-boiling tasks. */
public final class FilmBoilingPlugin implements Plugin {
    @Override
    public void contribute(Registry registry) {
        registry.phenomenon(
                "filmboiling",
                "Film boiling",
                () -> List.of(
                        CylinderTask.define(),
                        VerticalTask.define(),
                        SphereTask.define(),
                        PlateTask.define(),
                        CollapseTask.define(),
                        LeidenfrostTask.define(),
                        DropTask.define(),
                        CurveTask.define(),
                        QuenchTask.define()));
    }
}
