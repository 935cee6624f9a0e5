package org.phasebench.condensation.superheat;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;
import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sketch;
import org.phasebench.condensation.model.HotVapourTubeInputs;
import org.phasebench.physics.FreeConvection;
import org.phasebench.physics.Radiation;
import org.phasebench.physics.Roots;

/** One horizontal tube at a known wall temperature in still, superheated vapour. */
public record HotVapourTube(Vapour vapour, double wall, double diameter, double emissivity) {
    public static final String FILM_EQUATIONS = """
            q_f(T_i, H) = 0.725 (k^3 ρ^2 g H / (μ D))^(1/4) (T_i − T_w)^(3/4)
            -- k, ρ and μ are of saturated liquid at (T_i + T_w)/2
            """;
    public static final String DRY_EQUATIONS = """
            q_dry = 0.53 Ra^(1/4) (k_v / D) (T_g − T_w) + ε σ (T_g^4 − T_w^4)
            Ra = g β_v (T_g − T_w) D^3 ρ_v^2 c_{p,v} / (μ_v k_v) -- vapour at (T_g + T_w)/2, or saturated if that is warmer
            """;
    public static final Variable RAYLEIGH = Variable.number("Ra", "Rayleigh number of the dry tube");
    public static final Limit LAMINAR_CONVECTION = Limit.between(RAYLEIGH, 1e3, 1e9);
    private static final Variable DRY_FLUX = new Variable("q_dry", "Heat flux to a dry tube", Kind.HEAT_FLUX);

    public static HotVapourTube of(HotVapourTubeInputs in, Vapour vapour, double wall) {
        return new HotVapourTube(vapour, wall, in.getDiameter(), in.getEmissivity());
    }

    /** The tube in section under its film, with no dimensions yet. */
    public static Sketch sketch() {
        return Sketch.blank()
                .box(VAPOUR, 20, 5, 200, 110)
                .circle(LIQUID, 120, 63, 44)
                .circle(SOLID, 120, 60, 35)
                .label(45, 22, "T_g")
                .label(200, 40, "T_w")
                .line(188, 42, 152, 46)
                .label(200, 92, "T_i")
                .line(188, 91, 157, 87);
    }

    public double subcooling() {
        return vapour.saturation().temperature() - wall;
    }

    /** Nusselt's flux through a film with this drop across it, as a step of an iteration. */
    public double filmFlux(double drop) {
        return filmFlux(vapour.fluid().saturationAtTemperature(wall + drop / 2).liquid(), drop, vapour.heat());
    }

    /** Balekjian's form has no buoyancy of the vapour. */
    public double filmFlux(State liquid, double drop, double heat) {
        return 0.725
                * fourthRoot(cube(liquid.conductivity() * drop)
                        * square(liquid.density())
                        * GRAVITY
                        * heat
                        / (liquid.viscosity() * diameter));
    }

    /** The liquid of a film that the answer rests on. */
    public State liquid(double drop, Context context) {
        return context.saturationAtTemperature(vapour.fluid(), wall + drop / 2).liquid();
    }

    /**
     * The drop across the film at which it passes what the interface does; 0 if that passes nothing.
     *
     * @param interfaceFlux the heat flux at a given surface temperature
     */
    public double filmDrop(DoubleUnaryOperator interfaceFlux) {
        double atWall = interfaceFlux.applyAsDouble(wall);
        if (atWall <= 0) {
            return 0;
        }
        DoubleUnaryOperator surplus = drop -> interfaceFlux.applyAsDouble(wall + drop) - filmFlux(drop);
        return Roots.between(
                "the surface temperature", surplus, 0, atWall, subcooling(), surplus.applyAsDouble(subcooling()));
    }

    public double filmDrop(BalekjianFit fit) {
        return filmDrop(surface -> fit.massFlux(vapour, surface) * vapour.heat());
    }

    /** By free convection and radiation, as a step of an iteration. */
    public double dryFlux() {
        return dryFlux(
                boundaryLayer(mean -> vapour.fluid().vapour(vapour.saturation().pressure(), mean)));
    }

    public double dryFlux(Context context) {
        State layer = boundaryLayer(
                mean -> context.vapour(vapour.fluid(), vapour.saturation().pressure(), mean));
        context.note(RAYLEIGH, rayleigh(layer));
        return context.note(DRY_FLUX, dryFlux(layer));
    }

    private State boundaryLayer(DoubleFunction<State> lookUp) {
        double mean = (vapour.temperature() + wall) / 2;
        return mean > vapour.saturation().temperature()
                ? lookUp.apply(mean)
                : vapour.saturation().vapour();
    }

    private double dryFlux(State layer) {
        double coefficient = 0.53 * fourthRoot(rayleigh(layer)) * layer.conductivity() / diameter;
        return coefficient * (vapour.temperature() - wall) + Radiation.flux(emissivity, vapour.temperature(), wall);
    }

    private double rayleigh(State layer) {
        return FreeConvection.rayleigh(layer, vapour.temperature() - wall, diameter);
    }
}
