"""Finds where CoolProp's viscosity or conductivity stands apart from every other correlation at hand.

Several of its models are predictive, or are used far below the data behind them. The tables keep CoolProp's values,
which is what users compare them with, and warn there.
"""

import numpy as np
import thermo
from CoolProp import CoolProp

from reference import CONDUCTIVITY, VISCOSITY, Reference

APART = {"liquid": 0.15, "vapour": 0.2}
_KINDS = {
    "liquid": {VISCOSITY: thermo.ViscosityLiquid, CONDUCTIVITY: thermo.ThermalConductivityLiquid},
    "vapour": {VISCOSITY: thermo.ViscosityGas, CONDUCTIVITY: thermo.ThermalConductivityGas},
}
_METHODS = ("REFPROP_FIT", "VDI_PPDS", "DIPPR_PERRY_8E")


def doubtful(reference: Reference, phase: str, temperatures: np.ndarray) -> np.ndarray:
    """Judges the liquid at saturation, and the vapour as a dilute gas."""
    state = reference.liquid if phase == "liquid" else reference.gas
    doubts = np.zeros(len(temperatures), bool)
    if reference.entry.from_thermo:
        return doubts
    cas = CoolProp.get_fluid_param_string(reference.entry.name, "CAS").rstrip("p")  # parahydrogen as hydrogen
    for index, kind in _KINDS[phase].items():
        curve = kind(CASRN=cas)
        methods = [method for method in _METHODS if method in curve.all_methods]
        # The simple fits know nothing of the critical point, so the verdict at 0.88 Tc stands for all above it.
        for row, temperature in enumerate(np.minimum(temperatures, 0.88 * reference.critical_temperature).tolist()):
            ours = state(temperature, 0.0)[index]
            valid = [method for method in methods if curve.test_method_validity(temperature, method)]
            others = [curve.calculate(temperature, method) for method in valid]
            doubts[row] |= bool(others) and all(abs(ours - other) > APART[phase] * other for other in others)
    return doubts


def describe(phase: str, knots: np.ndarray, doubts: np.ndarray) -> str:
    """A sentence on the cells between these knots that are in doubt."""
    edges = knots[np.flatnonzero(np.diff(np.concatenate([[False], doubts, [False]])))]
    spans = " and ".join(f"from {low:.0f} K to {high:.0f} K" for low, high in edges.reshape(-1, 2))
    if not spans:
        return ""
    return (
        f"The viscosity or conductivity of the {phase} differs by more than {100 * APART[phase]:.0f} % from every"
        f" other correlation in thermo {thermo.__version__} {spans}, and carries a warning there."
    )
