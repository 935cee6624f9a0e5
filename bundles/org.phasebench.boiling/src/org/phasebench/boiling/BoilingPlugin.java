package org.phasebench.boiling;

import java.util.List;
import org.phasebench.api.Plugin;
import org.phasebench.api.Registry;
import org.phasebench.boiling.crisis.CrisisTask;
import org.phasebench.boiling.finned.FinnedTask;
import org.phasebench.boiling.nucleate.NucleateTask;
import org.phasebench.boiling.sites.SitesTask;
import org.phasebench.boiling.stirred.StirredTask;

/** Registers the nucleate-boiling tasks. */
public final class BoilingPlugin implements Plugin {
    @Override
    public void contribute(Registry registry) {
        registry.phenomenon(
                "boiling",
                "Nucleate boiling",
                () -> List.of(
                        NucleateTask.define(),
                        CrisisTask.define(),
                        StirredTask.define(),
                        SitesTask.define(),
                        FinnedTask.define()));
    }
}
