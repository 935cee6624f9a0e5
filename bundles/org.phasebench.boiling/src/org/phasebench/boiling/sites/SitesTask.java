package org.phasebench.boiling.sites;

import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.boiling.model.BoilingPackage;
import org.phasebench.boiling.model.SitesInputs;
import org.phasebench.boiling.model.SitesOutputs;
import org.phasebench.boiling.pool.Pool;
import org.phasebench.physics.Spans;

/** The task {@code boiling.nucleation-sites}. */
public final class SitesTask {
    private SitesTask() {}

    public static Task<SitesInputs, SitesOutputs> define() {
        return Task.define("boiling.nucleation-sites", BoilingPackage.eINSTANCE, SitesInputs.class, SitesOutputs.class)
                .label("Active nucleation sites")
                .question("How many bubble sites are active on a unit area of a boiling surface?")
                .check(Pool::check)
                .advice((in, out, context) -> context.remark("A site density is an order of magnitude at best."))
                .methods(SitesMethods.all())
                .chart(Sweep.of("siteDensity", "wallSuperheat")
                        .logLog()
                        .over(
                                "Site density against wall superheat",
                                in -> Spans.around(in.getWallSuperheat(), 10, 0.25, 2.5)))
                .note(
                        "Zysina-Molozhen 1953 found that at a given flux the sites multiply with pressure, that salt or glycerol changes their number markedly, and that it falls in service to a limit set by the metal and not by its first finish.")
                .note("Not recoverable: all of Zysina-Molozhen's counts and ageing curves.")
                .withDefault("hibiki-ishii");
    }
}
