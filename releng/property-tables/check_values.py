"""Writes the values that the product's tests compare the tables with.

They come straight from CoolProp's own solvers and from thermo, and share no code with the fitting.
"""

import math
import random
from pathlib import Path

import thermo
from CoolProp.CoolProp import PropsSI, get_fluid_param_string

from catalogue import FLUIDS, Entry

TARGET = Path(__file__).resolve().parents[2] / "tests/org.phasebench.fluids.tests/checks/coolprop.csv"
HEADER = "fluid,state,pressure,temperature,density,specificHeat,viscosity,conductivity,expansion,enthalpy,tension"
_OUTPUTS = ("P", "T", "D", "C", "V", "L", "isobaric_expansion_coefficient", "H", "I")


def _cell(entry: Entry, state: str, output: str, inputs: tuple) -> str:
    """Empty where there is nothing to compare with."""
    if output == "I" and state != "saturated-liquid":
        return ""
    if output == "I" and inputs[1] > (entry.tension_until or math.inf):
        return ""
    if entry.from_thermo and output in ("V", "L"):
        if state != "saturated-liquid":
            return ""
        kind = thermo.ViscosityLiquid if output == "V" else thermo.ThermalConductivityLiquid
        curve = kind(CASRN=get_fluid_param_string(entry.name, "CAS"), method="REFPROP_FIT", extrapolation="linear")
        return f"{curve.T_dependent_property(PropsSI('T', *inputs, entry.name)):.8g}"
    try:
        return f"{PropsSI(output, *inputs, entry.name):.10g}"
    except ValueError:
        return ""


def _states(entry: Entry):
    draw = random.Random(entry.name).uniform
    critical, critical_pressure, fitted = (PropsSI(key, entry.name) for key in ("Tcrit", "pcrit", "Tmax"))
    if not entry.gas_only:
        lowest = entry.lowest_temperature or PropsSI("Ttriple", entry.name)
        for start in (0.1, 0.55):
            temperature = lowest + draw(start, start + 0.4) * (critical - lowest)
            pressure = PropsSI("P", "T", temperature, "Q", 0, entry.name)
            yield "saturated-liquid", ("T", temperature, "Q", 0)
            yield "saturated-vapour", ("T", temperature, "Q", 1)
            yield "liquid", ("T", temperature, "P", pressure + draw(0.01, 1) * critical_pressure)
            yield "vapour", ("T", temperature, "P", draw(0.01, 0.99) * pressure)
    hottest = max(min(fitted, 1000), 1.3 * critical)
    yield "vapour", ("T", draw(1.05 * critical, hottest), "P", draw(0.001, 0.9) * critical_pressure)
    if entry.top_temperature:
        pressure = math.exp(draw(math.log(critical_pressure), math.log(entry.top_pressure)))
        yield "vapour", ("T", draw(1.5 * critical, 1000), "P", pressure)


def main() -> None:
    lines = [HEADER]
    for entry in FLUIDS:
        for state, inputs in _states(entry):
            lines.append(",".join([entry.name, state, *(_cell(entry, state, output, inputs) for output in _OUTPUTS)]))
    TARGET.write_bytes("".join(line + "\n" for line in lines).encode("ascii"))


if __name__ == "__main__":
    main()
