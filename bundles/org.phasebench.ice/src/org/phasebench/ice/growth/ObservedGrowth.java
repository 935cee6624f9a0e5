package org.phasebench.ice.growth;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.ice.common.Ice;
import org.phasebench.ice.model.LayerInputs;
import org.phasebench.ice.model.SurfaceShape;

/** Growth that is extended from one observation by the power law of Tkachev and Danilova. */
record ObservedGrowth(Layer layer, double limit, double seenAt, double seenThickness) implements Growth {
    private static final double EXPONENT = 1.9;

    static GrowthLaw tkachevDanilova() {
        return new GrowthLaw(
                Method.named("tkachev-danilova", "Tkachev-Danilova")
                        .source("Tkachev and Danilova 1953, eqs. 22 to 25", Provenance.ADAPTED)
                        .equations("τ = τ_r (e / e_r)^1.9 -- tube only, and no further than the limit\n"
                                + GrowthLaw.BALANCE + Ice.PROPERTIES)
                        .range(Limit.atMost(GrowthLaw.LIMIT_SHARE, 0.5)
                                .advising("Real growth has slowed by then. This limit of the range is our own."))
                        .rangeNote("From a vertical 56 mm tube in still water, cooled by slow brine.")
                        .accuracy("None is stated.")
                        .note(
                                "The authors found the exponent but could not fix the constant, so the method only extends an observation. The limit and the heat flux are our addition, from London and Seban."),
                ObservedGrowth::of);
    }

    private static Growth of(LayerInputs in, Layer layer, Context context) {
        if (in.getShape() != SurfaceShape.TUBE) {
            throw new NoResult("It is not applicable to a plane: it covers only the tube.");
        }
        if (!in.isSetReferenceTime() || !in.isSetReferenceThickness()) {
            throw new NoResult(
                    "It is not applicable without an observation to extend: give referenceTime and referenceThickness.");
        }
        double limit = layer.limit();
        if (in.getReferenceThickness() > limit) {
            context.warn(
                    "The observed ice is thicker than the limit, {}, that these coefficients and temperatures allow. Check them.",
                    Kind.SIZE.of(limit));
        }
        return new ObservedGrowth(layer, limit, in.getReferenceTime(), in.getReferenceThickness());
    }

    @Override
    public double time(double thickness) {
        return seenAt * Math.pow(thickness / seenThickness, EXPONENT);
    }

    @Override
    public double thickness(double time) {
        return Math.min(seenThickness * Math.pow(time / seenAt, 1 / EXPONENT), limit);
    }

    @Override
    public double heatFlux(double thickness) {
        return layer.heatFlux(thickness);
    }
}
