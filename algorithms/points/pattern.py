"""Observed points, checked against their study area."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import AnyArray, BoolArray, FloatArray, IntArray, as_counts, as_points
from ..errors import Caution, InputError, Message, Rows
from ..geometry.search import coordinate_order
from ..geometry.study_area import StudyArea
from ..limits import MAX_POINTS
from ..progress import SILENT, Progress

FEWEST_POINTS = 3
FEW_POINTS = 20


@dataclass(frozen=True)
class Pattern:
    """One point for each incident, sorted by coordinates so that the input's order is of no account."""

    xy: FloatArray
    rows: IntArray  # the input row of each
    n_rows: int
    of: str = ""  # which input, where there are two

    @classmethod
    def read(cls, xy: ArrayLike, counts: ArrayLike | None = None, of: str = "") -> Pattern:
        points = as_points(xy, of or "xy", of=of)
        times = np.ones(len(points), np.int64)
        if counts is not None:
            times = as_counts(counts, f"{of}_counts" if of else "counts", len(points))
        check_points(int(times.sum()))
        order = coordinate_order(points)
        rows = np.repeat(order, times[order])
        return cls(points.take(rows, axis=0), rows, len(points), of)

    def __len__(self) -> int:
        return len(self.xy)

    @property
    def layer(self) -> Message:
        return Message("the second layer") if self.of else Message("the input")

    def take(self, which: BoolArray) -> Pattern:
        return Pattern(self.xy.compress(which, axis=0), self.rows[which], self.n_rows, self.of)

    def named(self, which: BoolArray) -> Rows:
        """Some of the points, for a message."""
        return Rows(np.unique(self.rows[which]), self.of)

    def first_at_location(self) -> BoolArray:
        """Which points are the first at their location."""
        x, y = self.xy.T
        return np.append(True, (x[1:] != x[:-1]) | (y[1:] != y[:-1]))

    def repeated(self) -> BoolArray:
        """Which points share their location with another."""
        first = self.first_at_location()
        return ~(first & np.append(first[1:], True))

    def by_row(self, values: AnyArray, missing: float) -> AnyArray:
        """A value for each point, put back in the input's order; `missing` for the rows that were not analysed."""
        column = np.full(self.n_rows, missing, dtype=values.dtype)
        column[self.rows] = values
        return column

    def require(self, fewest: int) -> None:
        if len(self) < fewest:
            raise InputError(
                "There are too few points: {count} of {layer} to analyse, where this test needs at least {fewest}. "
                "Check the selection, the study area and the CRS of each layer.",
                count=len(self),
                layer=self.layer,
                fewest=fewest,
            )


def check_points(count: int) -> None:
    if count > MAX_POINTS:
        raise InputError(
            "There are {count:,} points, and the limit is {limit:,}. Analyse one region or period at a time.",
            count=count,
            limit=MAX_POINTS,
        )


def clip_patterns(
    patterns: list[Pattern], study_area: Any, fewest: int, progress: Progress = SILENT
) -> tuple[list[Pattern], StudyArea, list[Caution]]:
    """The points that are inside the study area, that area, and what the reader should know about both."""
    for pattern in patterns:
        pattern.require(fewest)
    progress.update(0.5)
    cautions = []
    if study_area is None:
        area = StudyArea.around(np.concatenate([pattern.xy for pattern in patterns]))
        cautions.append(
            Caution(
                "No study area was given, so the convex hull of the points stands in for it. The hull takes in places "
                "where no point could be, such as water, and leaves out empty land around the edge; either can change "
                "the verdict. Give the boundary of the area that was observed."
            )
        )
    else:
        area = StudyArea.of(study_area)
        patterns = [_within(pattern, area, fewest, cautions) for pattern in patterns]
    if (total := sum(map(len, patterns))) < FEW_POINTS:
        cautions.append(
            Caution(
                "With as few points as {count}, only a very strong pattern can be told from chance. A verdict of "
                "no pattern says little.",
                count=total,
            )
        )
    progress.update(1)
    return patterns, area, cautions


def one_pattern(
    xy: ArrayLike, counts: ArrayLike | None, study_area: Any, progress: Progress = SILENT
) -> tuple[Pattern, StudyArea, list[Caution]]:
    """`clip_patterns` for a single input."""
    (pattern,), area, cautions = clip_patterns([Pattern.read(xy, counts)], study_area, FEWEST_POINTS, progress)
    return pattern, area, cautions


def _within(pattern: Pattern, area: StudyArea, fewest: int, cautions: list[Caution]) -> Pattern:
    inside = area.contains(pattern.xy)
    if not inside.any():
        raise InputError(
            "Every point of {layer} is outside the study area: {rows}. Check the area, and the CRS of each layer.",
            layer=pattern.layer,
            rows=pattern.named(~inside),
        )
    if not inside.all():
        cautions.append(
            Caution(
                "Points of {layer} outside the study area were left out: {left_out}. Widen the area if they belong in "
                "it.",
                layer=pattern.layer,
                left_out=pattern.named(~inside),
            )
        )
    kept = pattern.take(inside)
    kept.require(fewest)
    return kept


def repeat_cautions(pattern: Pattern, tolerated: float = 0.0) -> Iterator[Caution]:
    """A caution if more than the share `tolerated` of the points repeat a location."""
    if (repeated := pattern.repeated()).mean() > tolerated:
        yield Caution(
            "{count:,} of the {total:,} points of {layer} are at the same location as another: {rows}. They were kept, "
            "and make the pattern look more clustered. If they are duplicates, or were placed at the centre of a "
            "street or postcode, remove or correct them. If they are real, give the addresses as the baseline.",
            layer=pattern.layer,
            count=int(repeated.sum()),
            total=len(pattern),
            rows=pattern.named(repeated),
        )


def duplicate_cautions(pattern: Pattern) -> Iterator[Caution]:
    """For a null hypothesis that keeps the observed locations, where repeats do harm only if they are mistakes."""
    if (repeated := pattern.repeated()).any():
        yield Caution(
            "Points of {layer} are at the same location as another: {rows}. They were kept. Check that they are not "
            "one record entered twice.",
            layer=pattern.layer,
            rows=pattern.named(repeated),
        )
