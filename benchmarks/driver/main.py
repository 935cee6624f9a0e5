"""Runs the parts of the benchmark and prints their figures as Markdown."""

import argparse
import importlib.util
import sys
import tempfile
from pathlib import Path

import command_line
import in_java
import page
from product import Failure, Product

PARTS = {
    "sweep": command_line.sweep,
    "cold": command_line.cold,
    "stream": command_line.stream,
    "projects": in_java.projects,
    "window": in_java.window,
    "formula": in_java.formula,
}
WITH_PEERS = {"sweep", "cold"}


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks/run", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)}; all by default")
    parser.add_argument("--write", action="store_true", help="also put the figures in docs/performance.md")
    options = parser.parse_args()
    names = options.parts or list(PARTS)
    for name in names:
        if name not in PARTS:
            parser.error(f"there is no part '{name}': choose from {', '.join(PARTS)}")
    if WITH_PEERS.intersection(names) and not all(map(importlib.util.find_spec, ["CoolProp", "fluids"])):
        parser.error(
            f"the peers are missing. Run '{sys.executable} -m pip install CoolProp fluids',"
            " or set PHASEBENCH_PYTHON to a Python that has them"
        )
    failed = False
    with tempfile.TemporaryDirectory(prefix="phasebench-benchmark-") as scratch:
        product = Product(Path(scratch))
        machine = page.machine(product.java_version())
        for name in names:
            print(f"Measuring {name}", file=sys.stderr)
            try:
                table = page.table(list(PARTS[name](product)), machine)
            except Failure as failure:
                print(f"{name} failed: {failure}", file=sys.stderr)
                failed = True
                continue
            print(f"### {name}\n\n{table}\n", flush=True)
            if options.write:
                page.rewrite(name, table)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
