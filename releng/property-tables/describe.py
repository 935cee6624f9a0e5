"""The sentences that tell a user where a fluid's values come from and how good they are."""

import math
import re

import CoolProp as package
from CoolProp import CoolProp

from grading import Accuracy
from reference import Reference

_REGIONS = {"saturation": "on the saturation line", "liquid": "for liquid", "vapour": "for vapour", "gas": "for gas"}
_REGIONS["dense"] = "above the critical pressure"


def _citation(name: str, subject: str) -> str:
    """Author and year from a key of CoolProp's bibliography, such as Wagner-JPCRD-2002."""
    key = CoolProp.get_BibTeXKey(name, subject).split(",")[0]
    year = re.search(r"(19|20)\d\d", key)
    author = re.sub(r"(?<=[a-z]{3})(?=[A-Z])", "-", key.split("-")[0])
    return f"{author} {year.group()}" if year else key


def _rounded_up(value: float) -> str:
    """To one significant digit, never flattering."""
    decimals = max(0, -math.floor(math.log10(max(value, 1e-9))))
    return f"{math.ceil(value * 10**decimals) / 10**decimals:.{decimals}f}"


def _sources(reference: Reference) -> str:
    entry = reference.entry
    subjects = {"equation of state": "EOS"}
    if not entry.from_thermo:
        subjects |= {"viscosity": "VISCOSITY", "conductivity": "CONDUCTIVITY"}
    if not entry.gas_only:
        subjects["surface tension"] = "SURFACE_TENSION"
    cited = "; ".join(f"{label}, {_citation(entry.name, subject)}" for label, subject in subjects.items())
    text = f"Tables generated from CoolProp {package.__version__} ({cited})."
    if entry.from_thermo:
        import thermo

        apart = reference.transport.disagreements()
        listed = ", ".join(f"{label} {math.ceil(100 * value)} %" for label, value in apart.items())
        text += (
            f" Viscosity and conductivity are less certain: they come from the fits in thermo {thermo.__version__},"
            " with generalised corrections for pressure. From 0.6 to 0.85 of the critical temperature a second"
            f" correlation differs by up to: {listed}."
        )
    if entry.tension_until:
        text += f" Above {entry.tension_until:g} K the surface tension follows the scaling law in place of that fit."
    return text


def source(reference: Reference, accuracies: dict[str, Accuracy], temperature_error: float | None, remark: str) -> str:
    worst = ", ".join(f"{_rounded_up(100 * each.plain)} % {_REGIONS[name]}" for name, each in accuracies.items())
    if temperature_error is not None:
        worst += f", and {_rounded_up(temperature_error)} K in the saturation temperature"
    warned = max(each.warned for each in accuracies.values())
    sentences = [
        _sources(reference),
        f"The worst error of the tables against that source, at random states that carry no warning: {worst}.",
        f"Where they warn of their own error it was at most {_rounded_up(100 * warned)} %." if warned else "",
        "The uncertainty of the source itself comes on top, and is usually larger.",
        f"They cover {reference.lowest_temperature:g} K to {reference.top_temperature:g} K.",
    ]
    if reference.fitted_temperature < reference.top_temperature:
        sentences.append(f"Above {reference.fitted_temperature:g} K they are extrapolated.")
    sentences.append(remark)
    return " ".join(sentence for sentence in sentences if sentence)
