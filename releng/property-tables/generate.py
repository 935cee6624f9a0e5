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

MOST_TEMPERATURES = 112


def _mark_doubts(reference: Reference, line: saturation.Line, phases: list[GradedTable]) -> str:
    """Grades down what other correlations contradict, and says where."""
    sentences = []
    for graded in phases:
        phase = graded.table.region.name
        doubts = second_opinion.doubtful(reference, phase, splines.midpoints(line.knots))
        for grades in (line.grades, graded.grades):
            grades[doubts] = np.maximum(grades[doubts], DOUBTFUL)
        sentences.append(second_opinion.describe(phase, line.knots, doubts))
    return " ".join(sentences).strip()


def generate(entry: Entry) -> dict[str, Accuracy]:
    reference = Reference(entry)
    random = np.random.default_rng(list(entry.key.encode()))
    tables, accuracies, line, temperature_error, remark = [], {}, None, None, ""
    if not entry.gas_only:
        line_excess = partial(saturation.excess, reference)
        phases = splines.fit(*regions.saturation_regions(reference), MOST_TEMPERATURES, line_excess)
        line = saturation.Line(*phases)
        accuracies["saturation"], temperature_error = line.measure(random)
        if (line.grades == UNCOVERED).any():
            raise ValueError(f"The saturation line of {entry.name} has a gap, which the product does not allow for.")
        tables = [GradedTable(table, random) for table in phases]
        remark = _mark_doubts(reference, line, tables)
    for temperatures, region in regions.gas_regions(reference):
        most = 3 * region.most_shares // 2 if region.name == "dense" else MOST_TEMPERATURES
        tables += [GradedTable(table, random) for table in splines.fit(temperatures, [region], most)]
    for graded in tables:
        accuracies[graded.table.region.name] = graded.accuracy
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
