"""The best cylinders in the data, and the choice of those to report."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from ...arrays import AnyArray, IntArray
from ...montecarlo import TIE_TOLERANCE
from ...progress import Progress
from ..clusters import likeliest_first
from ..neighbours import Rings
from ..observed import BEST
from ..selection import Zone
from .walk import CylinderWalk, Hits, LlrBounds, parts

BEST_CYLINDER = np.dtype([*BEST.descr, ("run", "i8")])
SEARCHED_AGAIN = 16  # centres at a time


@dataclass(frozen=True, eq=False, kw_only=True)
class Cylinder(Zone):
    first: int
    stop: int
    gap: int | None = None  # periods between two clusters that free them from the rule on overlap

    def concurrent(self, other: Cylinder) -> bool:
        return self.gap is None or bool(self.meets(other.first, other.stop, self.gap))

    def meets(self, first: int | IntArray, stop: int | IntArray, gap: int = 0) -> AnyArray:
        """Whether fewer than `gap` periods lie between this and those runs; with no gap, whether they overlap."""
        return np.asarray((first < self.stop + gap) & (self.first < stop + gap))


@dataclass(frozen=True, eq=False)
class CylinderSearch:
    """Each centre's best cylinder, if it reaches `floor` and shares no cell with the cylinders `taken`.

    Of equals, it is the roundest, then the one with the fewest locations, the shortest and the earliest.
    """

    bounds: LlrBounds
    counts: AnyArray  # (places, periods + 1, 1)
    limits: tuple[float, float | None]  # on the size and the radius
    gap: int | None  # as `Cylinder` has it
    floor: float = 0.0
    taken: Sequence[Cylinder] = ()
    used: Sequence[IntArray] = ()  # runs, one for each centre, that its cylinder must stay clear of
    overall: bool = False  # only the best of all is wanted, so other centres may come out too low

    def __call__(self, centres: IntArray, progress: Progress) -> AnyArray:
        cylinders = self.bounds.cylinders
        best = np.zeros(len(centres), BEST_CYLINDER)
        best["centre"] = centres
        thresholds = np.full((len(centres), 1), self.floor)
        for shape, whole in enumerate(cylinders.neighbours.rings(centres)):
            reported = replace(whole, closes=whole.closes & cylinders.neighbours.reportable(whole, *self.limits))
            for rows, rings in parts(reported, self.counts, len(cylinders.runs)):
                first, work = shape * len(centres) + rows.start, len(centres) * len(cylinders.neighbours.shapes)
                own = progress.part(first / work, (first + len(rings.centres)) / work)
                barred = self._barred(rings, rows)
                for hits in CylinderWalk(self.bounds, rings, self.counts, thresholds[rows], own, barred):
                    self._improve(best[rows], rings, shape, hits)
                    found = best["statistic"].max() if self.overall else best["statistic"]
                    np.maximum(thresholds[:, 0], found, out=thresholds[:, 0])
        return best

    def _barred(self, rings: Rings, rows: slice) -> IntArray | None:
        """For each centre and run, the first step that would take in a cell of a cylinder already taken."""
        if not self.taken and not self.used:
            return None
        runs, steps = self.bounds.cylinders.runs, rings.neighbours.shape[1]
        limits = np.full((len(rings.centres), len(runs)), steps, dtype=np.int64)
        for cylinder in self.taken:
            shared = np.isin(rings.neighbours, cylinder.members)
            entry = np.where(shared.any(axis=1), shared.argmax(axis=1), steps)[:, None]
            during = cylinder.meets(runs.first + runs.starts, runs.first + runs.stops)
            limits[:, during] = np.minimum(limits[:, during], entry)
        for run in self.used:
            near = (runs.starts <= runs.stops[run[rows], None]) & (runs.stops >= runs.starts[run[rows], None])
            limits[near | (runs.stops == runs.stops[-1])] = 0
        return limits

    def at_other_times(self, centres: IntArray, progress: Progress) -> AnyArray:
        """The candidates of SaTScan 10.3: each centre's best cylinder, its best at another time, and so on.

        The later ones have a statistic above 1, and reach neither the last period nor one next to an earlier one's.
        """
        found = [self(centres, progress.part(0, 1 / 2))]
        search = replace(self, floor=max(self.floor, 1.0))
        while (alive := found[-1]["statistic"] > search.floor).any():
            search = replace(search, used=[run[alive] for run in (*search.used, found[-1]["run"])])
            share = progress.part(1 - 1 / (len(found) + 1), 1 - 1 / (len(found) + 2))
            found.append(search(found[-1]["centre"][alive], share))
        return np.concatenate(found)

    def _improve(self, best: AnyArray, rings: Rings, shape: int, hits: Hits) -> None:
        top = np.zeros(len(best))
        np.maximum.at(top, hits.row, hits.llr)
        tied = np.flatnonzero(hits.llr >= top[hits.row] * (1 - TIE_TOLERANCE))
        tied = tied[np.lexsort((hits.run[tied], hits.step[tied]))]
        for hit in tied[np.unique(hits.row[tied], return_index=True)[1]]:
            row, step, run, llr = hits.row[hit], hits.step[hit], hits.run[hit], hits.llr[hit]
            statistic, old = llr * rings.shape.compactness(self.bounds.cylinders.penalty), best[row]
            simpler = (shape, step + 1, run) < (old["shape"], old["count"], old["run"])
            if statistic > old["statistic"] * (1 - TIE_TOLERANCE if simpler else 1 + TIE_TOLERANCE):
                best[row] = (old["centre"], shape, rings.neighbours[row, step], step + 1, llr, statistic, run)

    def cylinder(self, row: AnyArray) -> Cylinder:
        neighbours = self.bounds.cylinders.neighbours
        window, members = neighbours.window(int(row["centre"]), neighbours.shapes[row["shape"]], int(row["farthest"]))
        first, stop = self.bounds.cylinders.runs.span(int(row["run"]))
        fields = members, float(row["llr"]), float(row["statistic"]), window, neighbours.centres_in(window, members)
        return Cylinder(*fields, first=first, stop=stop, gap=self.gap)

    def ranked(self, best: AnyArray) -> Iterator[Cylinder]:
        return (self.cylinder(row) for row in best[_ranking(best)])

    def candidates(self, best: AnyArray, progress: Progress, chosen: Sequence[Cylinder]) -> Iterator[Cylinder]:
        """Likeliest first. With a `gap` of 0, each is the likeliest of all cylinders that share no cell with `chosen`.

        A centre's best can only fall as cells are taken, so it is searched again only once it leads and is in the way.
        """
        if self.gap != 0:
            for number, cylinder in enumerate(self.ranked(best)):
                progress.update(number / len(best))
                yield cylinder
            return
        best, known = best.copy(), np.zeros(len(best), dtype=np.int64)  # how many were chosen at each one's last search
        shares = (progress.part(1 - 20 / (20 + done), 1 - 20 / (21 + done)) for done in count())
        while len(order := _ranking(best)):
            leader = self.cylinder(best[order[0]])
            if any(each.concurrent(leader) and each.overlaps(leader) for each in chosen):
                stale = order[known[order] < len(chosen)][:SEARCHED_AGAIN]
                best[stale] = replace(self, taken=chosen)(best["centre"][stale], next(shares))
                known[stale] = len(chosen)
            else:
                yield leader


def _ranking(best: AnyArray) -> IntArray:
    return likeliest_first(best["statistic"], best["count"], best["shape"], best["centre"], best["run"])
