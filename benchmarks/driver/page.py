"""The figures as Markdown, and their places in docs/performance.md."""

import os
import platform
import re
from pathlib import Path
from typing import NamedTuple

PAGE = Path(__file__).parents[2] / "docs" / "performance.md"


class Row(NamedTuple):
    measure: str
    figure: str
    beside: str = ""
    target: str = ""


def at_least(value: float, must: float, aim: float | None = None) -> str:
    return _target("at least", value >= must, aim and value >= aim, must, aim, "×")


def at_most(value: float, must: float, aim: float | None, unit: str) -> str:
    return _target("at most", value <= must, aim and value <= aim, must, aim, unit)


def _target(relation: str, met: bool, aim_met: bool | None, must: float, aim: float | None, unit: str) -> str:
    text = f"{relation} {must:g} {unit}: {'met' if met else '**missed**'}"
    return text if aim is None else f"{text}; aim {aim:g}: {'met' if aim_met else 'missed'}"


def machine(java: str) -> str:
    processors = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", processors.read_text()) if processors.exists() else None
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {memory:.0f} GiB, {platform.system()},"
        f" {java}, Python {platform.python_version()}; load {os.getloadavg()[0]:.1f} at the start."
    )


def table(rows: list[Row], machine_text: str) -> str:
    lines = [Row("measure", "Phasebench", "beside", "target"), ["---"] * len(Row._fields), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines) + "\n" + machine_text


def rewrite(part: str, text: str) -> None:
    start, end = f"<!-- {part} -->\n", f"<!-- /{part} -->"
    before, rest = PAGE.read_text(encoding="utf-8").split(start)
    PAGE.write_text(f"{before}{start}{text}\n{rest[rest.index(end):]}", encoding="utf-8")
