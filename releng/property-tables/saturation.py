"""The saturation line: the edges of the liquid and vapour tables, with its pressure and surface tension."""

import numpy as np
from scipy.interpolate import BSpline, make_interp_spline

import grading
from reference import ENTHALPY, PROPERTIES, Reference
from splines import Table, midpoints


def _own_columns(reference: Reference, temperatures: np.ndarray) -> np.ndarray:
    return np.array([(np.log(reference.saturation(t)[0]), reference.surface_tension(t)) for t in temperatures.tolist()])


def excess(reference: Reference, temperatures: np.ndarray) -> np.ndarray:
    """The errors of pressure and surface tension between the nodes, as multiples of their tolerances."""
    between = midpoints(temperatures)
    exact = _own_columns(reference, between)
    errors = np.abs(make_interp_spline(temperatures, _own_columns(reference, temperatures))(between) - exact)
    near_critical = exact[:, 0] > np.log(0.955 * reference.critical_pressure)
    return np.maximum(errors[:, 0] / 2e-6, errors[:, 1] / exact[:, 1] / np.where(near_critical, 2e-3, 4e-5))


class Line:
    """Columns: ln p, surface tension, the properties of the liquid, and those of the vapour."""

    def __init__(self, liquid: Table, vapour: Table):
        self._liquid, self._vapour = liquid.region, vapour.region
        self._reference = reference = liquid.region.reference
        self.knots = liquid.temperature_knots
        own = make_interp_spline(liquid.temperatures, _own_columns(reference, liquid.temperatures))
        self.coefficients = np.hstack([own.c, liquid.coefficients[:, 0], vapour.coefficients[:, -1]])
        self._spline = BSpline(own.t, self.coefficients, 3)
        inside = self.knots[:-1, None] + np.diff(self.knots)[:, None] * np.linspace(0.02, 0.98, 13)
        errors, estimated, _ = self._compare(inside.ravel())
        self.grades = self._grade(inside.ravel(), errors, estimated).reshape(inside.shape).max(axis=1)

    def _grade(self, temperatures: np.ndarray, errors: np.ndarray, estimated: np.ndarray) -> np.ndarray:
        return grading.grade(errors, estimated, np.where(self._near_critical(temperatures), np.inf, 1.8e-4))

    def _near_critical(self, temperatures: np.ndarray) -> np.ndarray:
        return np.exp(self._spline(temperatures)[:, 0]) > 0.95 * self._reference.critical_pressure

    def _compare(self, temperatures: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The worst relative error, the mark of an estimate and the error in temperature, at each temperature."""
        own, fitted = _own_columns(self._reference, temperatures), self._spline(temperatures)
        liquid = self._liquid.grid(temperatures, np.array([0.0]))[:, 0]
        vapour = self._vapour.grid(temperatures, np.array([1.0]))[:, 0]
        fitted_liquid, fitted_vapour = fitted[:, 2 : 2 + PROPERTIES], fitted[:, 2 + PROPERTIES :]
        latent_heat = (fitted_vapour - fitted_liquid)[:, ENTHALPY] / (vapour - liquid)[:, ENTHALPY]
        in_pressure = np.abs(fitted[:, 0] - own[:, 0])
        in_liquid = self._liquid.errors(temperatures, liquid, fitted_liquid)
        in_vapour = self._vapour.errors(temperatures, vapour, fitted_vapour)
        errors = np.column_stack(
            [
                in_pressure,
                np.abs(fitted[:, 1] / own[:, 1] - 1),
                np.abs(latent_heat - 1),
                in_liquid,
                in_vapour,
            ]
        )
        estimated = grading.estimates(vapour, in_vapour, self._near_critical(temperatures))
        return errors.max(axis=1), estimated, in_pressure / self._spline(temperatures, nu=1)[:, 0]

    def measure(self, random: np.random.Generator) -> tuple[grading.Accuracy, float]:
        """The accuracy at fresh random temperatures, once all grades are deserved, and the worst error in K."""
        while True:
            temperatures = grading.scatter(self.knots, random)
            errors, estimated, in_temperature = self._compare(temperatures)
            cells, near_critical = grading.cell_of(self.knots, temperatures), self._near_critical(temperatures)
            accuracy = grading.Accuracy.of(errors, self.grades[cells], near_critical)
            if accuracy.plain < 2e-4 and accuracy.warned < 0.02:
                return accuracy, in_temperature.max()
            np.maximum.at(self.grades, cells, self._grade(temperatures, errors, estimated))
