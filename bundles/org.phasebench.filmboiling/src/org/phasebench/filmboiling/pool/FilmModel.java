package org.phasebench.filmboiling.pool;

/** A method's own part: the fluxes on a body of a given diameter or height. */
@FunctionalInterface
public interface FilmModel {
    Fluxes fluxes(Film film, double size);
}
