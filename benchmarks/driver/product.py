"""The built product, started as a user starts it, with its settings in a scratch folder."""

import os
import subprocess
import time
from pathlib import Path
from typing import NamedTuple

BUNDLE = Path(__file__).parents[1] / "org.phasebench.benchmarks"


class Failure(Exception):
    """A run went wrong, so its time means nothing."""


class Run(NamedTuple):
    seconds: float
    output: str


def timed(command: list[str | Path], environment: dict[str, str] | None = None) -> Run:
    start = time.perf_counter()
    done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=False)
    if done.returncode != 0:
        raise Failure(f"{' '.join(map(str, command))} ended with {done.returncode}:\n{done.stderr[-2000:]}")
    return Run(time.perf_counter() - start, done.stdout)


class Product:
    def __init__(self, scratch: Path):
        self.scratch = scratch
        self.folder = Path(os.environ["PHASEBENCH_PRODUCT"]).absolute()
        self.tools = Path(os.environ["JAVA_HOME"]) / "bin"

    def java_version(self) -> str:
        return " ".join(timed([self.tools / "java", "--version"]).output.split()[:2])

    def environment(self, java_options: str = "") -> dict[str, str]:
        return os.environ | {"PHASEBENCH_HOME": str(self.scratch / "home"), "PHASEBENCH_JAVA_OPTIONS": java_options}

    def command(self, *arguments: str | Path) -> list[str | Path]:
        return ["sh", self.folder / "phasebench", *arguments]

    def run(self, *arguments: str | Path) -> Run:
        return timed(self.command(*arguments), self.environment())

    def benchmark_jar(self) -> Path:
        """Compiled against this very product."""
        jar, classes = self.scratch / f"{BUNDLE.name}_1.0.0.jar", self.scratch / "classes"
        if not jar.exists():
            sources = BUNDLE.glob("src/**/*.java")
            timed([self.tools / "javac", "-proc:none", "-cp", self.folder / "plugins/*", "-d", classes, *sources])
            contents = ["-C", classes, ".", "-C", BUNDLE, "fragment.xml"]
            timed([self.tools / "jar", "cfm", jar, BUNDLE / "META-INF/MANIFEST.MF", *contents])
        return jar

    def run_class(self, name: str, *arguments: str | Path) -> list[float]:
        """The numbers that one of the benchmark's main classes prints."""
        path = f"{self.benchmark_jar()}{os.pathsep}{self.folder}/plugins/*"
        run = timed([self.tools / "java", "-XX:+UseSerialGC", "-cp", path, f"{BUNDLE.name}.{name}", *arguments])
        return [float(word) for word in run.output.split()]
