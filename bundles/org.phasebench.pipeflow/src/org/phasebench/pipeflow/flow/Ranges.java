package org.phasebench.pipeflow.flow;

import java.util.List;
import org.phasebench.api.Field;
import org.phasebench.api.Limit;
import org.phasebench.api.Variable;

/** The limits and the citation that methods of several tasks share. */
public final class Ranges {
    public static final String BOOK = "Kutateladze and Styrikovich 1958, ";
    public static final Variable REDUCED_PRESSURE = Variable.number("p_r", "Pressure over critical pressure");

    /** Within 10° of level. */
    public static final Limit HORIZONTAL = Limit.between("inclination", -0.175, 0.175);
    /** Within 5° of straight up. */
    public static final Limit VERTICAL_UPFLOW = Limit.atLeast("inclination", 1.48);

    public static final Limit OWN_VAPOUR = Limit.oneOf("gas", Field.NONE);
    public static final List<Limit> STEAM_WATER = List.of(Limit.oneOf("fluid", "Water"), OWN_VAPOUR);
    public static final List<Limit> AIR_WATER = List.of(Limit.oneOf("fluid", "Water"), Limit.oneOf("gas", "Air"));
    public static final Limit NOT_ANNULAR = Limit.atMost(Flow.VOLUMETRIC_QUALITY, 0.9);
    public static final Limit LITTLE_SLIP = Limit.above("massFlux", 2000).when(Limit.atLeast(Flow.DENSITY_RATIO, 10));
    public static final List<Limit> LOCKHART_MARTINELLI =
            List.of(HORIZONTAL, Limit.between("pressure", 1e5, 4e5), Limit.between("diameter", 1.5e-3, 26e-3));

    private Ranges() {}
}
