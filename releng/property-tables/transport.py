"""Viscosity and conductivity from CoolProp, mended where it gives none or a wrong one.

A model is called with a CoolProp state, its pressure and whether it is liquid. It returns the viscosity, the
conductivity and whether they are estimates that deserve a warning.
"""

import math
from functools import cached_property

import numpy as np
from CoolProp import CoolProp
from scipy import sparse
from scipy.interpolate import RectBivariateSpline
from scipy.sparse.linalg import spsolve


def model_for(reference):
    if reference.entry.from_thermo:
        from thermo_transport import ThermoTransport

        return ThermoTransport(reference)
    mended = {"Ammonia": AmmoniaTransport, "Helium": HeliumTransport}
    mended |= dict.fromkeys(("Cyclopentane", "Isopentane"), ChungTransport)
    return mended.get(reference.entry.name, CoolPropTransport)(reference)


def _or_nan(function) -> float:
    try:
        return function()
    except ValueError:
        return math.nan


class CoolPropTransport:
    """CoolProp's corresponding-states solver fails in patches of the gas region. They are filled from their edges."""

    def __init__(self, reference):
        self._reference = reference
        self._state = CoolProp.AbstractState("HEOS", reference.entry.name)
        self._state.specify_phase(CoolProp.iphase_gas)

    def __call__(self, state, pressure, liquid):
        values = [_or_nan(state.viscosity), _or_nan(state.conductivity)]
        estimated = False
        for index in (0, 1):
            if math.isnan(values[index]) and not liquid:
                reduced = state.rhomass() / self._reference.critical_density
                dilute, slope = self._patches[index]
                excess = reduced * slope.ev(state.T(), math.log(max(reduced, 1e-4)))
                values[index] = float(dilute.ev(state.T(), 0) * (1 + excess))
                estimated |= abs(excess) > 1e-3
        return values[0], values[1], estimated

    def _at(self, temperature, density):
        self._state.update(CoolProp.DmassT_INPUTS, density, temperature)
        return _or_nan(self._state.viscosity), _or_nan(self._state.conductivity)

    def _dilute(self, temperature):
        for density in (1e-12, 1e-14, 1e-10, 1e-8):
            values = self._at(temperature, density)
            if not math.isnan(sum(values)):
                break
        return values

    @cached_property
    def _patches(self):
        """For each property, its dilute-gas value and its relative excess over that per unit of reduced density."""
        reference = self._reference
        temperatures = np.geomspace(reference.lowest_temperature, reference.top_temperature, 80)
        reduced = np.concatenate([np.geomspace(1e-4, 0.01, 6)[:-1], np.geomspace(0.01, 3, 26)])
        dilute = np.array([self._dilute(temperature) for temperature in temperatures])
        values = np.full((len(temperatures), len(reduced), 2), np.nan)
        for i, temperature in enumerate(temperatures):
            below_critical = temperature < reference.critical_temperature
            densest = 1.2 * reference.saturation(temperature)[2] if below_critical else math.inf
            for j, density in enumerate(reduced * reference.critical_density):
                if density < densest:
                    values[i, j] = self._at(temperature, density)
        slopes = (values / dilute[:, None] - 1) / reduced[None, :, None]
        return [
            (
                RectBivariateSpline(temperatures, [0, 1], np.repeat(dilute[:, [index]], 2, axis=1), ky=1),
                RectBivariateSpline(temperatures, np.log(reduced), fill_holes(slopes[..., index])),
            )
            for index in (0, 1)
        ]


def fill_holes(grid: np.ndarray) -> np.ndarray:
    """Replaces each NaN by the mean of its neighbours, all at once (Laplace's equation)."""
    holes = np.isnan(grid).ravel()
    if not holes.any():
        return grid

    def second_difference(size):
        first = sparse.diags([-1.0, 1.0], [0, 1], shape=(size - 1, size))
        return first.T @ first

    laplace = sparse.kronsum(second_difference(grid.shape[1]), second_difference(grid.shape[0])).tocsr()
    filled = grid.ravel().copy()
    filled[holes] = spsolve(laplace[holes][:, holes].tocsc(), -laplace[holes][:, ~holes] @ filled[~holes])
    return filled.reshape(grid.shape)


class AmmoniaTransport(CoolPropTransport):
    """Mends two faults of the conductivity of Tufeu et al. (1984).

    Its critical term dips and then diverges at 405.4 K at every density, so that band is bridged. Its dilute-gas
    polynomial falls to nothing at 1000 K, so beyond the range of the equation of state the Prandtl number is held.
    """

    BAND = (402.5, 408.3)

    def __call__(self, state, pressure, liquid):
        temperature, density = state.T(), state.rhomass()
        viscosity, conductivity = state.viscosity(), _or_nan(state.conductivity)
        low, high = self.BAND
        fitted = self._reference.fitted_temperature
        if low < temperature < high:
            ends = [self._at(end, density)[1] for end in self.BAND]
            return viscosity, float(np.interp(temperature, self.BAND, ends)), density > 4
        if temperature > fitted:
            dilute_then = self._at(fitted, 1e-9)[1]
            eucken_then = self._state.viscosity() * self._state.cpmass()
            eucken_now = self._at(temperature, 1e-9)[0] * self._state.cpmass()
            conductivity = self._at(fitted, density)[1] + dilute_then * (eucken_now / eucken_then - 1)
        return viscosity, conductivity, False


class HeliumTransport(CoolPropTransport):
    """Bridges the step of 2 % at 100 K in the viscosity of Arp et al. (1998), where a root finder would stick."""

    BAND = (97.0, 103.0)

    def __call__(self, state, pressure, liquid):
        viscosity, conductivity, estimated = super().__call__(state, pressure, liquid)
        low, high = self.BAND
        temperature, density = state.T(), state.rhomass()
        if not low < temperature < high:
            return viscosity, conductivity, estimated
        step = self._at(100.001, density)[0] - self._at(99.999, density)[0]
        share = (temperature - low) / (high - low)
        return viscosity + step * (share**2 * (3 - 2 * share) - (temperature > 100)), conductivity, True


class ChungTransport(CoolPropTransport):
    """CoolProp's form of the viscosity of Chung et al. (1988) is lost in rounding as the density nears zero."""

    THINNEST = 1e-4  # kg/m3

    def __call__(self, state, pressure, liquid):
        if state.rhomass() < self.THINNEST:
            return *self._at(state.T(), self.THINNEST), False
        return super().__call__(state, pressure, liquid)
