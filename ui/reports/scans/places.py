"""What a scan's report says of the locations one by one, whatever cluster they are in."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ....algorithms.arrays import AnyArray, IntArray
from ...columns import scan as columns
from ...results import Column, ResultLayer
from ...text import number
from ...translation import tr
from ..blocks import Block, Details, Table
from ..phrases import called
from .wording import near_one

STEADY = 20  # expected cases; a location with fewer has a ratio that is mostly noise
WIDE = 2  # the highest ratio over the lowest
NAME = Column("name", str, tr("Location"), tr("The location's name or code."))
OWN_FIGURES = (columns.LOC_OBS, columns.LOC_EXP, columns.LOC_RR, columns.LOC_LOW, columns.LOC_HIGH, columns.STANDOUT)
SIGNS = {"high": (1,), "low": (-1,), "both": (1, -1)}


@dataclass(frozen=True)
class PlacesReport:
    """Reads the `layer` of locations, of a scan that looked in this `direction`."""

    layer: ResultLayer
    names: AnyArray
    direction: str

    def variation(self) -> str:
        """For locations that are known to differ by more than chance."""
        ratios, expected = self.layer.numbers(columns.LOC_RR), self.layer.numbers(columns.LOC_EXP)
        telling = (expected >= STEADY) | np.isin(
            np.arange(len(ratios)), [*self.standing_out(1), *self.standing_out(-1)]
        )
        steady = ratios[np.isfinite(ratios) & telling]
        if len(steady) < 5:
            return tr("Rates differ between places by more than chance.")
        wide = steady.max() >= WIDE * steady.min()
        if len(steady) == np.count_nonzero(expected):
            widely = tr("Rates differ widely between places, from {low} to {high} times the average.")
            text = widely if wide else tr("Rates differ between places, from {low} to {high} times the average.")
        else:
            text = tr("Where there are enough cases to tell, rates differ from {low} to {high} times the average.")
        return text.format(low=near_one(steady.min(), 2), high=near_one(steady.max(), 2))

    def standouts(self, outside: bool = False, most: int = 1) -> str:
        """How many stand out, in all or `outside` the significant clusters, and the `most` clearest by name."""
        sentences = []
        for sign in SIGNS[self.direction]:
            rows = self.standing_out(sign, outside)
            if not len(rows):
                continue
            if len(rows) <= max(most, 3):
                text = (
                    tr("Clearly {side} average outside the clusters: {names}.")
                    if outside
                    else tr("Clearly {side} average: {names}.")
                )
            elif outside:
                text = tr("Outside the clusters, {count} places are clearly {side} average, led by {leaders}.")
            else:
                text = tr("{count} places are clearly {side} average, led by {leaders}.")
            parts = {"names": called(self.names[rows[: max(most, 3)]]), "leaders": called(self.names[rows[:most]])}
            sentences.append(text.format(count=number(len(rows)), side=_side(sign), **parts))
        return " ".join(sentences)

    def standing_out(self, sign: int, outside: bool = False) -> IntArray:
        """The locations that are clearly high (1) or low (-1) by themselves, the clearest first."""
        if columns.STANDOUT not in self.layer.values:
            return np.zeros(0, dtype=np.int64)
        marked = self.layer.numbers(columns.STANDOUT) == sign
        rows = np.flatnonzero(marked & (self.layer.numbers(columns.HOTSPOT) == 0) if outside else marked)
        limit = self.layer.numbers(columns.LOC_LOW if sign > 0 else columns.LOC_HIGH)
        return rows[np.lexsort((self.names[rows].astype(str), -sign * limit[rows]))]

    def table(self, rows: IntArray) -> Table:
        return Table.of({NAME: self.names[rows], **self.layer.pick(rows, OWN_FIGURES)})

    def members(self, members: IntArray, kind: str) -> Table:
        """A cluster's locations, the most extreme first."""
        ratios = self.layer.numbers(columns.LOC_RR)[members]
        return self.table(members[np.lexsort((self.names[members].astype(str), -ratios if kind == "high" else ratios))])

    def outsiders(self, unfolded: bool) -> Iterator[Block]:
        for sign in SIGNS[self.direction]:
            if len(rows := self.standing_out(sign, outside=True)):
                summary = tr("In no significant cluster, but clearly {side} average: {count}")
                yield Details(summary.format(side=_side(sign), count=number(len(rows))), "", self.table(rows), unfolded)


def _side(sign: int) -> str:
    return tr("above") if sign > 0 else tr("below")
