"""The parts that are timed inside the product, by the classes of org.phasebench.benchmarks."""

import shutil
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from page import Row, at_most
from product import BUNDLE, Failure, Product

CASE = """  <case id="case{n}" name="Section {n}" task="pipeflow.friction" method="friedel">
    <input name="fluid" value="Water"/>
    {pressure}
    <input name="gas" value="none"/>
    <input name="temperature" value="293.15 K"/>
    <input name="massFlux" value="500 kg/(m2*s)"/>
    <input name="quality" value="0.1"/>
    <input name="diameter" value="25 mm"/>
    <input name="inclination" value="0 deg"/>
    <input name="roughness" value="0.05 mm"/>
  </case>
"""
TYPED = '<input name="pressure" value="40 bar"/>'
LINKED = """<input name="pressure"><link expression="[Section {n}].pressure - 0.1 m * [Section {n}].pressureGradient">
      <source name="Section {n}" caseId="case{n}"/></link></input>"""

# A task, and whether it is in closed form.
TYPED_IN = [
    ("pipeflow.friction", True),
    ("pipeflow.natural-circulation", False),
    ("filmboiling.quench", False),
    ("filmboiling.horizontal-cylinder", False),
]


def project_file(product: Product, cases: int, chain: int) -> Path:
    """Sections of steam lines, each of which takes its pressure from the one before."""
    file = product.scratch / f"{cases}-in-chains-of-{chain}.phasebench"
    body = "".join(CASE.format(n=n, pressure=LINKED.format(n=n - 1) if n % chain else TYPED) for n in range(cases))
    file.write_text(
        f'<phasebench:Project xmlns:phasebench="urn:phasebench:project" format="1">\n{body}</phasebench:Project>\n'
    )
    return file


def projects(product: Product) -> Iterator[Row]:
    for cases, chain in [(1_000, 10), (1_000, 1_000), (10_000, 10), (10_000, 10_000)]:
        opening, first, usual = product.run_class("ProjectBenchmark", project_file(product, cases, chain))
        name = f"{cases:,} cases in {'one chain' if chain == cases else f'chains of {chain}'}"
        promised = cases == 1_000
        yield Row(f"{name}: open and calculate", f"{opening:.2f} s", "", at_most(opening, 3, None, "s") * promised)
        yield _delay(f"{name}: an edit", first, usual, at_most(1000 * usual, 100, None, "ms") * promised)


def _delay(measure: str, first: float, usual: float, target: str = "") -> Row:
    return Row(measure, f"{1000 * usual:.0f} ms", f"the first: {1000 * first:.0f} ms", target)


def formula(product: Product) -> Iterator[Row]:
    typed, java = product.run_class("FormulaBenchmark")
    yield Row(
        "Bromley from a formula file", f"{1e9 * typed:.0f} ns", f"{typed / java:.1f} × the {1e9 * java:.0f} ns of Java"
    )


def window(product: Product) -> Iterator[Row]:
    copy = shutil.copytree(product.folder, product.scratch / "installation", ignore_dangling_symlinks=True)
    shutil.copy(product.benchmark_jar(), copy / "plugins")
    large = [project_file(product, 1_000, chain) for chain in (10, 1_000)]
    with _display() as display:
        environment = product.environment(f"-Declipse.application={BUNDLE.name}.window") | {"DISPLAY": display}
        first, _ = _workbench(copy, environment, [])
        second, delays = _workbench(copy, environment, [task for task, _ in TYPED_IN] + large)
    yield Row("second start", f"{second:.1f} s", f"the first: {first:.1f} s", at_most(second, 5, 3, "s"))
    for (task, closed), (table_first, table, chart_first, chart) in zip(TYPED_IN, delays):
        limits = (50, 16, "ms") if closed else (300, 100, "ms")
        yield _delay(f"`{task}`: table", table_first, table, at_most(1000 * table, *limits))
        yield _delay(f"`{task}`: chart", chart_first, chart, at_most(1000 * chart, *limits) * closed)
    for shape, (table_first, table, _, _) in zip(["chains of 10", "one chain"], delays[len(TYPED_IN) :]):
        yield _delay(f"1,000 cases in {shape}: table", table_first, table, at_most(1000 * table, 100, None, "ms"))


def _workbench(folder: Path, environment: dict[str, str], subjects: list) -> tuple[float, list[list[float]]]:
    """The seconds until the window is usable, and the delays of typing in each task or project."""
    environment = environment | {"PHASEBENCH_TYPE_IN": "\n".join(map(str, subjects))}
    start = time.perf_counter()
    with subprocess.Popen(["sh", folder / "phasebench"], env=environment, stdout=subprocess.PIPE, text=True) as process:
        usable = process.stdout.readline().strip() == "usable"
        seconds = time.perf_counter() - start
        lines = process.stdout.readlines()
    if process.returncode != 0 or not usable or len(lines) != len(subjects):
        raise Failure(f"the workbench ended with {process.returncode} after {len(lines)} of {len(subjects)} measures")
    return seconds, [[float(word) for word in line.split()] for line in lines]


@contextmanager
def _display() -> Iterator[str]:
    """One of its own, so that nothing covers the window."""
    if not shutil.which("Xvfb"):
        raise Failure("it needs Xvfb. On Debian or Ubuntu: sudo apt-get install xvfb")
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1366x768x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield ":" + server.stdout.readline().strip()
        finally:
            server.terminate()
