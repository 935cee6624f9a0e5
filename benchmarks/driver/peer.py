"""What an engineer would write in Python instead: water from CoolProp's fastest back end, a new pressure a point."""

import time
from collections.abc import Callable

from CoolProp import PQ_INPUTS, PT_INPUTS, AbstractState
from fluids.constants import g, pi, sigma
from fluids.two_phase import Friedel


def friedel(pressures: list[float], massFlux: float, quality: float, diameter: float) -> float:
    water = AbstractState("IF97", "Water")
    flow = massFlux * pi * diameter**2 / 4
    total = 0.0
    for pressure in pressures:
        water.update(PQ_INPUTS, pressure, 0)
        liquid_density, liquid_viscosity, tension = water.rhomass(), water.viscosity(), water.surface_tension()
        water.update(PQ_INPUTS, pressure, 1)
        total += Friedel(
            flow, quality, liquid_density, water.rhomass(), liquid_viscosity, water.viscosity(), tension, diameter
        )
    return total / len(pressures)


def bromley(pressures: list[float], wallSuperheat: float, emissivity: float, diameter: float) -> float:
    water = AbstractState("IF97", "Water")
    total = 0.0
    for pressure in pressures:
        water.update(PQ_INPUTS, pressure, 0)
        boiling, liquid_density, liquid_enthalpy = water.T(), water.rhomass(), water.hmass()
        water.update(PQ_INPUTS, pressure, 1)
        latent_heat = water.hmass() - liquid_enthalpy
        water.update(PT_INPUTS, pressure, boiling + wallSuperheat / 2)
        density = water.rhomass()
        heat = latent_heat + 0.5 * water.cpmass() * wallSuperheat
        lift = g * density * (liquid_density - density)
        film = 0.62 * (lift * heat * (water.conductivity() * wallSuperheat) ** 3 / (water.viscosity() * diameter)) ** 0.25
        radiated = emissivity * sigma * ((boiling + wallSuperheat) ** 4 - boiling**4)
        total += film + radiated * (0.75 + 0.25 * radiated / (2.62 * film + radiated))
    return total / len(pressures)


def timed(method: Callable[..., float], pressures: list[float], inputs: dict[str, float]) -> tuple[float, float]:
    """The seconds and the mean. The inputs have Phasebench's names, so that both sides are given the same."""
    start = time.perf_counter()
    mean = method(pressures, **inputs)
    return time.perf_counter() - start, mean
