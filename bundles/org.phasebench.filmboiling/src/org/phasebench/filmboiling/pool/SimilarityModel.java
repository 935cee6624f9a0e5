package org.phasebench.filmboiling.pool;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.fourthRoot;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.api.Variable;

/** Gives the fluxes on a vertical plate, and the profiles at its top, from a {@link BoundaryLayer}. */
public record SimilarityModel(BoundaryLayer.Interface condition) implements FilmModel {
    public static final Variable VELOCITY = new Variable("u", "Upward velocity", Kind.VELOCITY);
    public static final Variable TEMPERATURE = new Variable("T", "Temperature", Kind.TEMPERATURE);

    static final String EQUATIONS = """
            f''' + 3 f f'' − 2 f'^2 + 1 = 0 -- vapour, from the wall at 0 to the interface at d
            t'' + 3 Pr_v f t' = 0 -- with f = f' = 0 and t = 1 at the wall, and t(d) = 0
            F''' + 3 F F'' − 2 F'^2 + Λ T = 0 -- liquid, with F(0) = R f(d) and F' = 0 far away
            T'' + 3 Pr_L F T' = 0 -- with T(0) = 1 and T = 0 far away
            Λ = ρ_v (ρ_b − ρ_s) / (ρ_L (ρ_s − ρ_v))
            R = sqrt(ρ_v μ_v / (ρ_L μ_L))
            −t'(d) Sp / Pr_v = 3 f(d) − T'(0) Sc / (Pr_L R) -- the heat balance, which fixes d
            q_f + q_L = (4/3) (Gr(H)/4)^(1/4) (−t'(0)) k_v ΔT / H -- q_f is its value in saturated liquid
            """;

    private static final Variable WALL_GRADIENT = Variable.number("−t'(0)", "Temperature gradient at the wall");
    private static final Variable THICKNESS = Variable.number("d", "Similarity thickness of the film");
    /** The profiles end where the liquid has slowed to this share of the fastest liquid. */
    private static final double STILL = 0.02;

    @Override
    public Fluxes fluxes(Film film, double height) {
        if (!film.exists()) {
            return withNoFilm(Liquid.beside(film), height);
        }
        BoundaryLayer layer = solve(Liquid.saturated(film));
        double scale = 4.0 / 3 * fourthRoot(film.grashof(height) / 4);
        double saturated = film.flux(scale * layer.wallGradient(), height);
        Liquid liquid = Liquid.beside(film);
        liquid.noteGrashof(height);
        if (liquid.subcooling() > 0) {
            layer = solve(liquid);
        }
        film.context().note(THICKNESS, layer.thickness());
        double total = film.flux(scale * film.context().note(WALL_GRADIENT, layer.wallGradient()), height);
        if (film.context().traces()) {
            trace(layer, liquid, height);
        }
        return Fluxes.of(saturated, total - saturated);
    }

    private static Fluxes withNoFilm(Liquid liquid, double height) {
        if (liquid.subcooling() > 0) {
            throw new NoResult(
                    "With no superheat there is no vapour film, without which the two layers cannot be solved.");
        }
        liquid.noteGrashof(height);
        return Fluxes.saturated(0);
    }

    private BoundaryLayer solve(Liquid liquid) {
        Film film = liquid.film();
        return BoundaryLayer.solve(
                condition,
                new BoundaryLayer.Groups(
                        film.superheatNumber(),
                        film.vapour().prandtlNumber(),
                        liquid.subcoolingNumber(),
                        liquid.prandtl(),
                        liquid.couplingRatio(),
                        liquid.buoyancy() * film.vapour().density() / film.densityDifference()));
    }

    private static void trace(BoundaryLayer layer, Liquid liquid, double height) {
        Film film = liquid.film();
        Context context = film.context();
        double vapourScale = height * fourthRoot(4 / film.grashof(height));
        double liquidScale = vapourScale
                * Math.sqrt(liquid.state().kinematicViscosity() / film.vapour().kinematicViscosity());
        double speed = 2
                * Math.sqrt(GRAVITY
                        * height
                        * film.densityDifference()
                        / film.vapour().density());
        double boiling = film.saturation().temperature();
        for (BoundaryLayer.Node node : layer.vapourNodes()) {
            double distance = node.position() * vapourScale;
            context.trace(VELOCITY, distance, speed * node.velocity());
            context.trace(TEMPERATURE, distance, boiling + film.in().getWallSuperheat() * node.temperature());
        }
        double fastest = 0;
        for (BoundaryLayer.Node node : layer.liquidNodes()) {
            double distance = layer.thickness() * vapourScale + node.position() * liquidScale;
            context.trace(VELOCITY, distance, speed * node.velocity());
            context.trace(TEMPERATURE, distance, boiling - liquid.subcooling() * (1 - node.temperature()));
            fastest = Math.max(fastest, node.velocity());
            boolean still = liquid.subcooling() == 0 && fastest < 1e-6 || node.velocity() < STILL * fastest;
            if (still && node.position() > layer.thickness()) {
                break;
            }
        }
    }
}
