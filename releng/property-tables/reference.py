"""The values that the tables are fitted to: CoolProp's equation of state, with transport.py's properties."""

import math
from functools import cache

import numpy as np
from CoolProp import CoolProp

import transport
from catalogue import ABOVE_TRIPLE_POINT, Entry

# What a table holds at each node. A gas holds density x T / p in place of the density, which stays finite in a vacuum.
DENSITY, SPECIFIC_HEAT, VISCOSITY, CONDUCTIVITY, EXPANSION_TIMES_T, ENTHALPY = range(6)
PROPERTIES = 6
MISSING = (math.nan,) * PROPERTIES + (0.0,)


class Reference:
    def __init__(self, entry: Entry):
        self.entry = entry
        self._two_phase = CoolProp.AbstractState("HEOS", entry.name)
        self._state = state = CoolProp.AbstractState("HEOS", entry.name)
        state.specify_phase(CoolProp.iphase_gas)  # evaluates the equation as it stands, in any single phase
        self.molar_mass = state.molar_mass()
        self.gas_constant = state.gas_constant() / self.molar_mass
        self.critical_temperature = state.T_critical()
        self.critical_pressure = state.p_critical()
        self.critical_density = state.rhomass_critical()
        self.fitted_temperature = state.Tmax()
        self.fitted_pressure = state.pmax()
        self.lowest_temperature = entry.lowest_temperature or round(state.Ttriple(), 6)
        self.starts_at_triple_point = not entry.lowest_temperature and entry.name not in ABOVE_TRIPLE_POINT
        self.top_temperature = max(entry.top_temperature, 1000.0, 50.0 * math.ceil(self.critical_temperature / 25))
        self.top_liquid_pressure = entry.top_liquid_pressure or entry.top_pressure
        # The saturation line ends here, and the tables of liquid and vapour give way to those of the gas.
        self.end_pressure = 0.99 * self.critical_pressure
        self.saturation = cache(self._saturation)
        if entry.gas_only:
            self.end_temperature = self.lowest_temperature
        else:
            self.end_temperature = self.saturation_temperature(self.end_pressure)
            self._tension_until = entry.tension_until or self._end_of_tension_fit()
        self.transport = transport.model_for(self)

    def saturation_temperature(self, pressure: float) -> float:
        self._two_phase.update(CoolProp.PQ_INPUTS, pressure, 0)
        return self._two_phase.T()

    def _saturation(self, temperature: float) -> tuple[float, float, float]:
        """The pressure and the densities of liquid and vapour."""
        state = self._two_phase
        state.update(CoolProp.QT_INPUTS, 0, temperature)
        return (
            state.p(),
            state.saturated_liquid_keyed_output(CoolProp.iDmass),
            state.saturated_vapor_keyed_output(CoolProp.iDmass),
        )

    def _tension(self, temperature: float) -> float:
        self._two_phase.update(CoolProp.QT_INPUTS, 0, temperature)
        try:
            return self._two_phase.surface_tension()
        except ValueError:
            return math.nan

    def _end_of_tension_fit(self) -> float:
        """Some fits vanish short of the critical point of the equation of state."""
        if self._tension((self.end_temperature + self.critical_temperature) / 2) > 0:
            return self.critical_temperature
        return self.saturation_temperature(0.95 * self.critical_pressure)

    def surface_tension(self, temperature: float) -> float:
        """Beyond the sound part of the fit, it goes by the scaling law."""
        if temperature <= self._tension_until:
            return self._tension(temperature)
        left = (self.critical_temperature - temperature) / (self.critical_temperature - self._tension_until)
        return self._tension(self._tension_until) * left**1.26

    def melting_temperature(self, pressure: float) -> float:
        try:
            return self._two_phase.melting_line(CoolProp.iT, CoolProp.iP, pressure)
        except ValueError:
            return self.lowest_temperature

    def liquid(self, temperature: float, pressure: float) -> tuple[float, ...]:
        """The properties in table order, and then 1 if the transport properties are estimated."""
        saturation_pressure, saturated, _ = self.saturation(temperature)
        density = saturated
        if pressure > saturation_pressure * (1 + 1e-12):
            density = self._density(temperature, pressure, saturated, saturated, math.inf)
        return self._values(temperature, pressure, density, liquid=True)

    def gas(self, temperature: float, pressure: float) -> tuple[float, ...]:
        """As liquid(), for vapour and for the fluid beyond the end of the saturation line."""
        pressure = max(pressure, 1e-9)
        low, high = 0.0, math.inf
        if temperature < self.critical_temperature and not self.entry.gas_only:
            saturation_pressure, liquid, vapour = self.saturation(temperature)
            low, high = (liquid, math.inf) if pressure > saturation_pressure * (1 + 1e-9) else (0.0, vapour)
        ideal = min(pressure / (self.gas_constant * temperature), self.critical_density)
        density = self._density(temperature, pressure, min(max(ideal, low), high), low, high)
        values = self._values(temperature, pressure, density, liquid=False)
        return (values[DENSITY] * temperature / pressure, *values[1:])

    def _density(self, temperature: float, pressure: float, density: float, low: float, high: float) -> float:
        """Newton's method inside a bracket. CoolProp's own solver can change phase beside the saturation line."""
        state = self._state
        for _ in range(200):
            state.update(CoolProp.DmassT_INPUTS, density, temperature)
            excess = state.p() - pressure
            low, high = (low, density) if excess > 0 else (density, high)
            slope = state.first_partial_deriv(CoolProp.iP, CoolProp.iDmass, CoolProp.iT)
            step = min(-excess / slope, 0.2 * density) if slope > 0 else -math.copysign(0.2 * density, excess)
            if abs(step) < 1e-11 * density or high - low < 1e-11 * density:
                return density
            density = density + step if low < density + step < high else (low + high) / 2
        return math.nan

    def _values(self, temperature: float, pressure: float, density: float, liquid: bool) -> tuple[float, ...]:
        if math.isnan(density):
            return MISSING
        state = self._state
        state.update(CoolProp.DmassT_INPUTS, density, temperature)
        specific_heat, enthalpy = state.cpmass(), state.hmass()
        expansion = state.isobaric_expansion_coefficient() * temperature
        viscosity, conductivity, estimated = self.transport(state, pressure, liquid)
        if not (specific_heat > 0 and 0 < viscosity < 10 and 0 < conductivity < np.inf):
            return MISSING
        return density, specific_heat, viscosity, conductivity, expansion, enthalpy, float(estimated)
