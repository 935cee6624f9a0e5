"""Viscosity and conductivity from thermo, for the fluids that lack them in CoolProp."""

from functools import cache

import numpy as np
import thermo
from chemicals.thermal_conductivity import DIPPR9G, Chung_dense
from chemicals.viscosity import Lucas
from CoolProp import CoolProp

# Named, because thermo would otherwise choose one silently.
METHOD = "REFPROP_FIT"
SECOND_METHODS = ("VDI_PPDS", "DIPPR_PERRY_8E")
_KINDS = {
    "liquid viscosity": thermo.ViscosityLiquid,
    "liquid conductivity": thermo.ThermalConductivityLiquid,
    "vapour viscosity": thermo.ViscosityGas,
    "vapour conductivity": thermo.ThermalConductivityGas,
}


class ThermoTransport:
    """thermo gives saturated liquid and dilute gas. The effect of pressure comes from generalised correlations."""

    def __init__(self, reference):
        self._reference = reference
        name = reference.entry.name
        self._state = CoolProp.AbstractState("HEOS", name)
        self._state.specify_phase(CoolProp.iphase_gas)
        self._acentric = self._state.acentric_factor()
        cas = CoolProp.get_fluid_param_string(name, "CAS")
        self._curves = {label: kind(CASRN=cas, method=METHOD, extrapolation="linear") for label, kind in _KINDS.items()}
        self._dilute = cache(self._dilute_gas)

    def __call__(self, state, pressure, liquid):
        return (*(self._liquid(state.T(), pressure) if liquid else self._gas(state.T(), state.rhomass())), False)

    def _liquid(self, temperature, pressure):
        reference = self._reference
        critical = reference.critical_temperature, reference.critical_pressure
        saturated = reference.saturation(temperature)[0]
        viscosity = self._curves["liquid viscosity"].T_dependent_property(temperature)
        conductivity = self._curves["liquid conductivity"].T_dependent_property(temperature)
        return (
            Lucas(temperature, pressure, *critical, self._acentric, saturated, viscosity),
            conductivity * DIPPR9G(temperature, pressure, *critical, 1) / DIPPR9G(temperature, saturated, *critical, 1),
        )

    def _ideal_specific_heat(self, temperature):
        self._state.update(CoolProp.DmassT_INPUTS, 1e-9, temperature)
        return self._state.cp0mass()

    def _dilute_gas(self, temperature):
        """Beyond the end of the fits, viscosity goes as T^0.8 and the Prandtl number is held."""
        curves = self._curves["vapour viscosity"], self._curves["vapour conductivity"]
        fitted = min(temperature, *(curve.T_limits[METHOD][1] for curve in curves))
        viscosity, conductivity = (curve.T_dependent_property(fitted) for curve in curves)
        growth = (temperature / fitted) ** 0.8
        heat = self._ideal_specific_heat(temperature)
        return viscosity * growth, conductivity * growth * heat / self._ideal_specific_heat(fitted), heat

    def _gas(self, temperature, density):
        """Adds the excess viscosity of Jossi, Stiel and Thodos (1962) and conductivity of Chung et al. (1988)."""
        reference = self._reference
        viscosity, conductivity, heat = self._dilute(temperature)
        mass, critical_temperature = reference.molar_mass, reference.critical_temperature
        xi = (critical_temperature / ((1e3 * mass) ** 3 * (reference.critical_pressure / 101325) ** 4)) ** (1 / 6)
        r = density / reference.critical_density
        root = 1.023 + r * (0.23364 + r * (0.58533 + r * (-0.40758 + r * 0.093324)))

        def chung(at_density):
            volume, heat_capacity = mass / reference.critical_density, (heat - reference.gas_constant) * mass
            constants = 1e3 * mass, critical_temperature, volume, self._acentric
            return Chung_dense(temperature, *constants, heat_capacity, mass / at_density, viscosity, 0.0)

        thin = 1e-6 * reference.critical_density
        return (
            viscosity + 1e-7 * (root**4 - 1.023**4) / xi,
            conductivity + chung(max(density, thin)) - chung(thin),
        )

    def disagreements(self) -> dict[str, float]:
        """The largest relative difference of each property from a second method, from 0.6 to 0.85 Tc."""
        reference = self._reference
        start = max(0.6 * reference.critical_temperature, reference.lowest_temperature)
        temperatures = np.linspace(start, 0.85 * reference.critical_temperature, 12)
        worst = {}
        for index, (label, curve) in enumerate(self._curves.items()):
            second = next((method for method in SECOND_METHODS if method in curve.all_methods), None)
            differences = []
            for temperature in temperatures:
                other = curve.calculate(temperature, second) if second else self._coolprop(index, temperature)
                differences.append(abs(other / curve.T_dependent_property(temperature) - 1))
            worst[label] = max(differences)
        return worst

    def _coolprop(self, index, temperature):
        """The second opinion for R142b, of which thermo has only one correlation."""
        density = self._reference.saturation(temperature)[1] if index < 2 else 1e-12
        self._state.update(CoolProp.DmassT_INPUTS, density, temperature)
        return self._state.conductivity() if index % 2 else self._state.viscosity()
