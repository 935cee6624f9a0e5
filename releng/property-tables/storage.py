"""Writes the files that the product reads. Numbers are big-endian; an array is its length and then its values."""

import struct
from pathlib import Path

import numpy as np

from catalogue import FLUIDS
from grading import GradedTable
from reference import Reference
from saturation import Line

TABLES = Path(__file__).resolve().parents[2] / "bundles/org.phasebench.fluids/src/org/phasebench/fluids/tables"


def _array(values, kind: str) -> bytes:
    values = np.asarray(values).astype(kind)
    return struct.pack(">i", values.size) + values.tobytes()


def write_index() -> None:
    """A line for each fluid: its name, and the keys that find it. The first key names its files."""
    lines = (" ".join([entry.name, *entry.keys()]) + "\n" for entry in FLUIDS)
    (TABLES / "index.txt").write_bytes("".join(lines).encode("ascii"))


def write_fluid(reference: Reference, source: str, line: Line | None) -> None:
    """Read by Constants and SaturationLine."""
    entry = reference.entry
    numbers = [
        reference.molar_mass,
        reference.critical_temperature,
        reference.critical_pressure,
        reference.lowest_temperature,
        reference.end_temperature,
        reference.end_pressure,
        reference.top_temperature,
        reference.end_pressure if entry.from_thermo else entry.top_pressure,
        reference.top_liquid_pressure,
        reference.fitted_temperature,
        reference.fitted_pressure,
        reference.melting_temperature(reference.top_liquid_pressure),
    ]
    flags = [reference.starts_at_triple_point, entry.from_thermo, entry.gas_only]
    content = struct.pack(">12d3?", *numbers, *flags) + _array(list(source.encode("utf-8")), "u1")
    if line:
        content += _array(line.knots, ">f8") + _array(line.coefficients, ">f8") + _array(line.grades, "u1")
    (TABLES / f"{entry.key}.bin").write_bytes(content)


def write_table(graded: GradedTable) -> None:
    """Read by Surface."""
    table = graded.table
    content = _array(table.temperature_knots, ">f8") + _array(table.share_knots, ">f8")
    content += _array(table.coefficients, ">f4") + _array(graded.grades, "u1")
    (TABLES / f"{table.region.reference.entry.key}-{table.region.name}.bin").write_bytes(content)
