"""Generates the property tables of the fluids bundle: python generate.py [FLUID ...], by default all of them."""

import sys
from functools import partial

import numpy as np

import describe
import regions
import saturation
import second_opinion
import splines
import storage
from catalogue import FLUIDS, Entry
from grading import DOUBTFUL, UNCOVERED, Accuracy, GradedTable
from reference import Reference

MOST_TEMPERATURES = 120


def generate(entry: Entry) -> dict[str, Accuracy]:
    reference = Reference(entry)
    random = np.random.default_rng(list(entry.key.encode()))
    tables, accuracies, line, temperature_error, remark = [], {}, None, None, ""
    if not entry.gas_only:
        line_excess = partial(saturation.excess, reference)
        tables = splines.fit(*regions.saturation_regions(reference), MOST_TEMPERATURES, line_excess)
        line = saturation.Line(*tables)
        accuracies["saturation"], temperature_error = line.measure(random)
        doubts = second_opinion.doubtful(reference, splines.midpoints(line.knots))
        if (line.grades == UNCOVERED).any():
            raise ValueError(f"The saturation line of {entry.name} has a gap: raise its lowest temperature.")
        line.grades[doubts] = np.maximum(line.grades[doubts], DOUBTFUL)
        remark = second_opinion.describe(line.knots, doubts)
    temperatures, beyond = regions.gas_regions(reference)
    for region in beyond:
        most = 3 * region.most_shares // 2 if region.name == "dense" else MOST_TEMPERATURES
        tables += splines.fit(temperatures, [region], most)
    for table in tables:
        graded = GradedTable(table, random)
        accuracies[table.region.name] = graded.accuracy
        if table.region.name == "liquid":
            graded.grades[doubts] = np.maximum(graded.grades[doubts], DOUBTFUL)
        storage.write_table(graded)
    storage.write_fluid(reference, describe.source(reference, accuracies, temperature_error, remark), line)
    return accuracies


def _summary(region: str, accuracy: Accuracy) -> str:
    errors = f"{100 * accuracy.plain:.3f}/{100 * accuracy.warned:.2f}"
    return f"{region[:3]} {errors} {100 * accuracy.share_rough:.1f}/{100 * accuracy.share_refused:.1f}"


def main(names: list[str]) -> None:
    by_name = {entry.name: entry for entry in FLUIDS}
    storage.TABLES.mkdir(exist_ok=True)
    storage.write_index()
    print("In %: worst error without a warning/with one, and share of the region graded down/refused.")
    for name in names or by_name:
        summaries = (_summary(region, accuracy) for region, accuracy in generate(by_name[name]).items())
        print(f"{name:18}", " | ".join(summaries), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
