"""The regions of a fluid. Each is a rectangle in temperature and in the share of the way between two pressures."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from reference import DENSITY, ENTHALPY, EXPANSION_TIMES_T, PROPERTIES, Reference

# First nodes at these distances from the critical corner of a table, where the properties are all but singular.
_FROM_CRITICAL = np.array([0, 1e-4, 2.2e-4, 4.5e-4, 9e-4, 1.8e-3, 3.6e-3, 7e-3, 0.014, 0.027, 0.05])
_TOWARDS_CRITICAL = np.union1d([0, 0.3, 0.55, 0.72, 0.83, 0.9], 1 - _FROM_CRITICAL)


@dataclass
class Region:
    name: str
    reference: Reference
    pressures: Callable[[float], tuple[float, float]]  # the lowest and highest at a temperature
    state: Callable[[float, float], tuple[float, ...]]
    shares: np.ndarray  # the first nodes, to be refined
    most_shares: int
    tolerance: float = 4e-5

    def __post_init__(self):
        self._known = {}

    def pressure(self, temperature: float, share: float) -> float:
        low, high = self.pressures(temperature)
        return low + share * (high - low)

    def at(self, temperature: float, share: float) -> tuple[float, ...]:
        """The properties, the mark of an estimate, and the pressure."""
        point = temperature, share
        if point not in self._known:
            pressure = self.pressure(temperature, share)
            self._known[point] = (*self.state(temperature, pressure), pressure)
        return self._known[point]

    def grid(self, temperatures: np.ndarray, shares: np.ndarray) -> np.ndarray:
        return np.array([[self.at(t, share) for share in shares.tolist()] for t in temperatures.tolist()])

    def errors(self, temperature: np.ndarray, exact: np.ndarray, fitted: np.ndarray) -> np.ndarray:
        """Relative errors, with a floor under the size of the two properties that pass through zero."""
        reference = self.reference
        scale = np.abs(exact[..., :PROPERTIES])
        scale[..., EXPANSION_TIMES_T] = np.maximum(scale[..., EXPANSION_TIMES_T], 0.03)
        scale[..., ENTHALPY] = reference.gas_constant * np.maximum(temperature, reference.critical_temperature)
        return np.abs(fitted - exact[..., :PROPERTIES]) / scale

    def near_critical(self, temperature: np.ndarray, pressure: np.ndarray, from_reduced: float = 0.9) -> np.ndarray:
        """Where the product warns whatever the fit: the same rule as Caveats in the product."""
        reduced = pressure / self.reference.critical_pressure
        close = np.abs(temperature / self.reference.critical_temperature - 1) < 0.05
        return close & (reduced > from_reduced) & (reduced < 1.5)

    def warned(self, temperature: np.ndarray, exact: np.ndarray) -> np.ndarray:
        """The states that carry a warning however well they are fitted."""
        return self.near_critical(temperature, exact[..., -1], 0.955) | (exact[..., PROPERTIES] > 0)

    def tolerances(self, temperature: np.ndarray, exact: np.ndarray) -> np.ndarray:
        loose = self.warned(temperature, exact)
        tolerances = np.repeat(np.where(loose, 2e-3, self.tolerance)[..., None], PROPERTIES, axis=-1)
        if self.name == "liquid":
            # Free convection rests on small differences of density, and cold water on its density maximum.
            cold = np.broadcast_to(temperature < 0.8 * self.reference.critical_temperature, loose.shape)
            tolerances[cold, DENSITY] = 2e-7 if self.reference.entry.name == "Water" else 2e-6
        return tolerances


def saturation_regions(reference: Reference) -> tuple[np.ndarray, list[Region]]:
    """Liquid and vapour share their temperatures, so that their edges are the saturation line itself."""

    def saturated(temperature):
        return reference.saturation(temperature)[0]

    top, critical = reference.top_liquid_pressure, reference.critical_temperature
    even = np.linspace(reference.lowest_temperature, reference.end_temperature, 33)
    crowded = critical - np.geomspace(critical - even[-2], critical - even[-1], 12)[1:-1]
    near = _FROM_CRITICAL * reference.critical_pressure / (top - reference.critical_pressure)
    liquid = np.union1d(near, np.geomspace(near[-1], 1, 8)[1:])
    # The critical enhancement of conductivity sets in with a kink at a low pressure.
    vapour = np.union1d([0.03, 0.08, 0.17], _TOWARDS_CRITICAL)
    return np.union1d(even, crowded), [
        Region("liquid", reference, lambda t: (saturated(t), top), reference.liquid, liquid, 34),
        Region("vapour", reference, lambda t: (0.0, saturated(t)), reference.gas, vapour, 38),
    ]


def gas_regions(reference: Reference) -> list[tuple[np.ndarray, Region]]:
    """Beyond the end of the saturation line: the gas up to its last pressure, and the dense fluid above that."""
    start, end, top = reference.end_temperature, reference.end_pressure, reference.entry.top_pressure
    origin = 0.9 * reference.critical_temperature
    temperatures = origin + np.geomspace(start - origin, reference.top_temperature - origin, 17)
    temperatures[[0, -1]] = start, reference.top_temperature
    # Along the saturation line the pressure rises some seven times as fast as the temperature.
    crowded = start + _FROM_CRITICAL[1:] * reference.critical_temperature / 7
    gas = Region("gas", reference, lambda _: (0.0, end), reference.gas, _TOWARDS_CRITICAL, 36)
    regions = [(np.union1d(temperatures, crowded), gas)]
    if not reference.entry.from_thermo:
        shares = (np.geomspace(end, top, 9) - end) / (top - end)
        # Water and the permanent gases are used above their critical pressure; the others seldom are.
        most = 72 if reference.entry.top_temperature else 36
        dense = Region("dense", reference, lambda _: (end, top), reference.gas, shares, most, 2e-4)
        regions.append((temperatures, dense))
    return regions
