package org.phasebench.ice.growth;

import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.ice.common.Ice;
import org.phasebench.ice.common.Integrals;
import org.phasebench.physics.Roots;

/** Growth by steady conduction through the ice: the methods of London and Seban, and of Stefan. */
record SteadyGrowth(Layer layer, double limit) implements Growth {
    /** The limit itself takes for ever, so the search for a thickness ends this near it. */
    private static final double NEARLY_ALL = 1 - 1e-6;

    SteadyGrowth(Layer layer) {
        this(layer, layer.limit());
    }

    static GrowthLaw londonSeban() {
        return new GrowthLaw(
                Method.named("london-seban", "London-Seban")
                        .source("London and Seban 1943", Provenance.CHECKED)
                        .equations("τ = ρ_i L_f ∫ de / q_net(e) -- from 0 to e\n" + GrowthLaw.BALANCE + Ice.PROPERTIES)
                        .range(GrowthLaw.LITTLE_SENSIBLE_HEAT)
                        .rangeNote(
                                "A constant coefficient on the side of the water, and a tube that is clear of its neighbours.")
                        .accuracy(
                                "It has the three stages that Tkachev and Danilova saw: a time that goes as the thickness, then as about its square, then a standstill. Leaving out the sensible heat of the ice overstates the thickness by about 1% with the coolant at −10 °C and 3% at −30 °C."),
                (in, layer, context) -> new SteadyGrowth(layer));
    }

    static GrowthLaw stefan() {
        return new GrowthLaw(
                Method.named("stefan", "Stefan")
                        .source("Stefan 1891", Provenance.CHECKED)
                        .equations("""
                        τ = ρ_i L_f e^2 / (2 k_i ΔT) -- plane
                        q = k_i ΔT / e
                        τ = (ρ_i L_f / (k_i ΔT)) (r^2 ln(r/r_0) / 2 − (r^2 − r_0^2) / 4) -- tube of radius r_0, with r = r_0 + e
                        q = k_i ΔT / (r_0 ln(r/r_0))
                        """ + Ice.PROPERTIES)
                        .range(
                                GrowthLaw.COLD_SURFACE,
                                Limit.below(GrowthLaw.WATER_SHARE, 0.1)
                                        .advising("It leaves out the heat from the water."),
                                GrowthLaw.LITTLE_SENSIBLE_HEAT)
                        .caution(
                                "It is the upper bound on growth: the surface is at the temperature of the coolant and the water at 0 °C."),
                (in, layer, context) -> new SteadyGrowth(layer.ideal()));
    }

    @Override
    public double time(double thickness) {
        if (Double.isInfinite(limit)) {
            return layer.unopposedTime(thickness);
        }
        // One over the net flux is infinite at the limit, but smooth in u = −ln(1 − e/limit).
        return Ice.FUSION_PER_VOLUME
                * Integrals.fromZeroTo(-Math.log1p(-thickness / limit), u -> {
                    double grown = -limit * Math.expm1(-u);
                    return (limit - grown) / layer.netFlux(grown);
                });
    }

    @Override
    public double thickness(double time) {
        if (limit == 0) {
            return 0;
        }
        double most = Math.min(layer.mostThickness(time), NEARLY_ALL * limit);
        double spare = time(most) - time;
        return spare <= 0
                ? most
                : Roots.between("the thickness of the ice", e -> time(e) - time, 0, -time, most, spare);
    }

    @Override
    public double heatFlux(double thickness) {
        return layer.heatFlux(thickness);
    }
}
