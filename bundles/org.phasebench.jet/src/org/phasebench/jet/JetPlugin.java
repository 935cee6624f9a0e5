package org.phasebench.jet;

import java.util.List;
import org.phasebench.api.Plugin;
import org.phasebench.api.Registry;
import org.phasebench.jet.drop.DropTask;
import org.phasebench.jet.heating.HeatingTask;
import org.phasebench.jet.length.LengthTask;
import org.phasebench.jet.profile.ProfileTask;
import org.phasebench.jet.tray.TrayTask;

/** Registers the tasks on jets and drops that are heated in their own vapour. */
public final class JetPlugin implements Plugin {
    @Override
    public void contribute(Registry registry) {
        registry.phenomenon(
                "jet",
                "Jet heating",
                () -> List.of(
                        HeatingTask.define(),
                        LengthTask.define(),
                        ProfileTask.define(),
                        TrayTask.define(),
                        DropTask.define()));
    }
}
