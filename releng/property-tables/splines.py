"""Fits cubic B-splines to regions, halving intervals until the error at their midpoints is small."""

from dataclasses import dataclass

import numpy as np
from scipy.interpolate import NdBSpline, make_interp_spline

from reference import PROPERTIES
from regions import Region
from transport import fill_holes


@dataclass
class Table:
    region: Region
    temperatures: np.ndarray
    shares: np.ndarray

    def __post_init__(self):
        exact = self.region.grid(self.temperatures, self.shares)
        values = np.stack([fill_holes(exact[..., index]) for index in range(PROPERTIES)], axis=-1)
        along_shares = make_interp_spline(self.shares, values, axis=1)
        both = make_interp_spline(self.temperatures, along_shares.c, axis=1)
        self.coefficients = both.c.astype(np.float32)
        self.spline = NdBSpline((both.t, along_shares.t), self.coefficients.astype(float), 3)
        self.temperature_knots, self.share_knots = both.t[3:-3], along_shares.t[3:-3]

    def compare(self, temperatures: np.ndarray, shares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The exact values on a grid, and the errors of the table there."""
        exact = self.region.grid(temperatures, shares)
        fitted = self.spline(np.stack(np.meshgrid(temperatures, shares, indexing="ij"), axis=-1))
        return exact, self.region.errors(temperatures[:, None], exact, fitted)

    def excess(self, temperatures: np.ndarray, shares: np.ndarray) -> np.ndarray:
        """The worst error at each point of a grid, as a multiple of the tolerance."""
        exact, errors = self.compare(temperatures, shares)
        excess = np.nan_to_num(errors / self.region.tolerances(temperatures[:, None], exact)).max(axis=-1)
        # States that could be free of a warning have the first claim on the nodes, and no pole may claim them all.
        ceiling = np.where(self.region.warned(temperatures[:, None], exact), 10, 100)
        if self.region.name == "dense":
            # No grid can follow the critical point itself, and the ridge that leaves it matters least.
            reference = self.region.reference
            reduced = temperatures / reference.critical_temperature
            excess[(reduced[:, None] < 1.012) & (exact[..., -1] < 1.1 * reference.critical_pressure)] = 0
            ceiling[reduced < 1.25] = 6
        return ceiling * excess / (ceiling + excess)


def midpoints(nodes: np.ndarray) -> np.ndarray:
    return (nodes[1:] + nodes[:-1]) / 2


def _halve(nodes: np.ndarray, excess: np.ndarray, narrowest: np.ndarray, most: int) -> np.ndarray:
    """Halves the worst intervals. The narrowest width keeps a step in the source from drawing all the nodes."""
    urgency = np.where((excess > 1) & (np.diff(nodes) > narrowest), excess, 0)
    room = min(most - len(nodes), 2 + len(nodes) // 5)
    worst = np.argsort(-urgency, kind="stable")[:room]
    worst = worst[urgency[worst] > urgency.max() / 4]
    return np.sort(np.concatenate([nodes, midpoints(nodes)[worst]]))


def fit(temperatures: np.ndarray, regions: list[Region], most_temperatures: int, line_excess=None) -> list[Table]:
    """Tables on shared temperatures. line_excess gives the errors of further curves on the same nodes."""
    critical = regions[0].reference.critical_temperature
    tables = [Table(region, temperatures, region.shares) for region in regions]
    while True:
        between = midpoints(temperatures)
        excess = [table.excess(between, table.shares).max(axis=1) for table in tables]
        if line_excess:
            excess.append(line_excess(temperatures))
        narrowest = np.clip(0.05 * np.abs(between - critical), 2e-4 * critical, 1e-3 * between)
        finer = _halve(temperatures, np.max(excess, axis=0), narrowest, most_temperatures)
        shares = [_finer_shares(table) for table in tables]
        if len(finer) == len(temperatures) and all(len(s) == len(t.shares) for s, t in zip(shares, tables)):
            return tables
        temperatures = finer
        tables = [Table(region, temperatures, nodes) for region, nodes in zip(regions, shares)]


def _finer_shares(table: Table) -> np.ndarray:
    region = table.region
    excess = table.excess(table.temperatures, midpoints(table.shares)).max(axis=0)
    low, high = region.pressures(table.temperatures[-1])
    narrowest = 2.5e-4 * region.reference.critical_pressure / (high - low)
    return _halve(table.shares, excess, np.full_like(excess, narrowest), region.most_shares)
