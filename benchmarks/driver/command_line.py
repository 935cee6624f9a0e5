"""The parts that time whole runs of the start script."""

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path
from statistics import median

from page import Row, at_least, at_most
from product import Failure, Product, timed

FRICTION = "pipeflow.friction"
SWEEPS = [
    (FRICTION, "friedel", {"massFlux": 500, "quality": 0.1, "diameter": 0.025}),
    ("filmboiling.horizontal-cylinder", "bromley", {"wallSuperheat": 600, "emissivity": 0.9, "diameter": 0.00635}),
]
LOWEST, HIGHEST = 100_000, 10_000_000
OUR_POINTS, PEER_POINTS = 60_000_000, 200_000
ROUNDS = 5
AGREEMENT = 0.002
COLD_STARTS = 9
PEER_LOOK_UP = """
import CoolProp, fluids
water = CoolProp.AbstractState("IF97", "Water")
water.update(CoolProp.PQ_INPUTS, 1e6, 0)
print(water.rhomass())
"""


def pressures(count: int) -> list[float]:
    return [LOWEST + (HIGHEST - LOWEST) * i / (count - 1) for i in range(count)]


def vary(count: int) -> list[str]:
    return ["--vary", f"pressure={LOWEST}..{HIGHEST}:{count}"]


def sweep(product: Product) -> Iterator[Row]:
    for task, method, inputs in SWEEPS:
        yield from _sweep(product, task, method, inputs)


def _sweep(product: Product, task: str, method: str, inputs: dict[str, float]) -> Iterator[Row]:
    import peer  # Only here, so that the other parts run without CoolProp.

    case = [task, "--method", method, "fluid=Water", *(f"{name}={value}" for name, value in inputs.items())]

    def ours(points: int, threads: int) -> tuple[float, float]:
        run = product.run("sweep", *case, *vary(points), "--summary", "--threads", str(threads), "--format", "json")
        summary = json.loads(run.output)[0]
        if summary["points"] != points:
            raise Failure(f"{method} calculated {summary['points']} of {points} points")
        return run.seconds, summary["mean"]

    rounds = [
        (peer.timed(getattr(peer, method), pressures(PEER_POINTS), inputs), ours(OUR_POINTS, 1), ours(OUR_POINTS, 2))
        for _ in range(ROUNDS)
    ]
    (theirs, their_mean), (one, mean), (two, mean_on_two) = map(median, zip(*rounds))
    # Each is from two runs that follow one another, since a shared machine changes its pace from minute to minute.
    gains = [alone / together for _, (alone, _), (together, _) in rounds]
    gap = abs(mean / their_mean - 1)
    if not gap < AGREEMENT or mean_on_two != mean:
        raise Failure(f"the means of {method} differ: {mean}, on two threads {mean_on_two}, the peer's {their_mean}")
    rate, peer_rate = OUR_POINTS / one, PEER_POINTS / theirs
    yield Row(
        f"`{method}`, one thread",
        f"{rate / 1e6:.2f} million points/s",
        f"{rate / peer_rate:.1f} × the peer's {round(peer_rate, -3):,.0f}; the means differ by {100 * gap:.3f} %",
        at_least(rate / peer_rate, 10, 25),
    )
    yield Row(
        f"`{method}`, two threads",
        f"{OUR_POINTS / two / 1e6:.2f} million points/s",
        f"{median(gains):.2f} × one thread; from {min(gains):.2f} to {max(gains):.2f} in single rounds",
        at_least(median(gains), 1.7),
    )


def cold(product: Product) -> Iterator[Row]:
    pairs = [
        (product.run("calc", FRICTION).seconds, timed([sys.executable, "-c", PEER_LOOK_UP]).seconds)
        for _ in range(COLD_STARTS)
    ]
    ours, theirs = map(median, zip(*pairs))
    yield Row(
        f"`calc {FRICTION}`",
        f"{ours:.2f} s",
        f"{ours / theirs:.2f} × the {theirs:.2f} s of CoolProp {version('CoolProp')} and fluids {version('fluids')}",
        at_most(ours / theirs, 0.6, 0.3, "×"),
    )


def stream(product: Product) -> Iterator[Row]:
    def table(count: int) -> list[str | Path]:
        file = product.scratch / "rows.csv"
        file.write_text("pressure [Pa],quality\n" + "".join(f"{p:.1f},0.1\n" for p in pressures(count)))
        return ["table", FRICTION, file, "--format", "csv"]

    def batch(count: int) -> list[str | Path]:
        file = product.scratch / "requests.jsonl"
        requests = ({"task": FRICTION, "inputs": {"pressure": p, "quality": 0.1}} for p in pressures(count))
        file.write_text("".join(json.dumps(request) + "\n" for request in requests))
        return ["batch", file]

    def points(count: int) -> list[str | Path]:
        return ["sweep", FRICTION, "--method", "friedel", *vary(count), "--format", "csv"]

    for name, arguments, count in [("sweep", points, 10**7), ("table", table, 10**6), ("batch", batch, 10**6)]:
        few, many = (_streamed(product, arguments(lines), lines) for lines in (count // 4, count))
        yield Row(
            f"`{name}`, {count:,} lines",
            f"{many:.1f} s",
            f"{many / few:.1f} × the {few:.1f} s of a quarter as many",
            at_most(many / few, 4.4, None, "×"),
        )


def _streamed(product: Product, arguments: list[str | Path], lines: int) -> float:
    start = time.perf_counter()
    command, environment = product.command(*arguments), product.environment("-Xmx256m")
    log = product.scratch / "messages.txt"
    with log.open("wb") as errors:
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=errors) as process:
            written = sum(block.count(b"\n") for block in iter(lambda: process.stdout.read(1 << 16), b""))
    if process.returncode != 0 or written < lines:
        raise Failure(f"{arguments[0]} wrote {written} of {lines} lines:\n{log.read_text()[-2000:]}")
    return time.perf_counter() - start
