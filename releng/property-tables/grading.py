"""Grades every cell of a table by its error, so that the product can warn or refuse, and measures what is left."""

import itertools
from dataclasses import dataclass

import numpy as np

from reference import CONDUCTIVITY, PROPERTIES, VISCOSITY
from splines import Table, midpoints

GOOD, ROUGH, ESTIMATED, DOUBTFUL, UNCOVERED = range(5)  # as Grade in the product
ROUGH_LIMIT, STEP_LIMIT = 0.012, 0.06
SAMPLES = 2000


def grade(errors: np.ndarray, estimated: np.ndarray, good) -> np.ndarray:
    """The limits lie under the promised 0.1 % and 2 %, since the worst point of a cell is seldom a sampled one."""
    unusable = ~(errors < np.where(estimated, STEP_LIMIT, ROUGH_LIMIT))
    return np.select([unusable, estimated, errors > good], [UNCOVERED, ESTIMATED, ROUGH], GOOD)


def estimates(exact: np.ndarray, errors: np.ndarray, near_critical: np.ndarray) -> np.ndarray:
    """Where the transport properties are filled in, or the spline bridges a step in them."""
    transport = errors[..., [VISCOSITY, CONDUCTIVITY]].max(axis=-1)
    others = np.delete(errors, [VISCOSITY, CONDUCTIVITY], axis=-1).max(axis=-1)
    # Near the critical point the product promises 2 %, so no greater error is excused there.
    excused = (others < ROUGH_LIMIT) & ~near_critical
    return np.where(np.maximum(transport, others) < ROUGH_LIMIT, exact[..., PROPERTIES] > 0, excused)


def cell_of(knots: np.ndarray, values: np.ndarray) -> np.ndarray:
    return np.clip(np.searchsorted(knots, values, side="right") - 1, 0, len(knots) - 2)


def scatter(knots: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """Random points: half spread evenly, half crowded like the knots, which gather where the fit is hard."""
    crowded = np.interp(random.uniform(0, len(knots) - 1, SAMPLES // 2), np.arange(len(knots)), knots)
    return np.concatenate([random.uniform(knots[0], knots[-1], SAMPLES // 2), crowded])


@dataclass(frozen=True)
class Accuracy:
    """The worst errors without and with a warning, and the shares of the evenly spread points warned of and refused."""

    plain: float
    warned: float
    share_rough: float
    share_refused: float

    @staticmethod
    def of(errors, grades, near_critical) -> "Accuracy":
        plain = (grades == GOOD) & ~near_critical
        warned = ~plain & np.where(near_critical, grades != UNCOVERED, grades == ROUGH)
        compared = ~np.isnan(errors)
        even = grades[: SAMPLES // 2]
        return Accuracy(
            errors[plain & compared].max(initial=0),
            errors[warned & compared].max(initial=0),
            np.isin(even, (ROUGH, ESTIMATED)).mean(),
            (even == UNCOVERED).mean(),
        )


class GradedTable:
    def __init__(self, table: Table, random: np.random.Generator):
        self.table = table
        temperatures, shares = (np.union1d(nodes, midpoints(nodes)) for nodes in (table.temperatures, table.shares))
        exact, errors = table.compare(temperatures, shares)
        near_critical = table.region.near_critical(temperatures[:, None], exact[..., -1])
        points = grade(errors.max(axis=-1), estimates(exact, errors, near_critical), 6.5e-4)
        rows = np.searchsorted(temperatures, table.temperature_knots)
        columns = np.searchsorted(shares, table.share_knots)
        self.grades = np.array(
            [[points[a : b + 1, c : d + 1].max() for c, d in zip(columns, columns[1:])] for a, b in zip(rows, rows[1:])]
        )
        # Sampling goes on until fresh points, which had no part in the grades, find them all deserved.
        for attempt in itertools.count():
            cells, errors, estimated, near_critical = self._sample(random)
            self.accuracy = Accuracy.of(errors, self.grades[cells], near_critical)
            if attempt and self.accuracy.plain < 1e-3 and self.accuracy.warned < 0.02:
                break
            np.maximum.at(self.grades, cells, grade(errors, estimated, 8e-4))

    def _sample(self, random: np.random.Generator):
        table, region = self.table, self.table.region
        temperatures, shares = scatter(table.temperature_knots, random), scatter(table.share_knots, random)
        exact = np.array([region.at(*point) for point in zip(temperatures.tolist(), shares.tolist())])
        errors = region.errors(temperatures, exact, table.spline(np.column_stack([temperatures, shares])))
        cells = cell_of(table.temperature_knots, temperatures), cell_of(table.share_knots, shares)
        near_critical = region.near_critical(temperatures, exact[:, -1])
        return cells, errors.max(axis=-1), estimates(exact, errors, near_critical), near_critical
