"""Survival times, some of them censored, tested by permutation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import AnyArray, BoolArray, FloatArray, as_counts, as_numbers, examples
from ...errors import Argument, InputError, Rows
from .base import Criterion, EventBounds, quotient, total
from .nulls import Permutation
from .poisson import log_ratio_term

SLACK = 1e-6  # events; more than the rounding of their sum


class Exponential(EventBounds):
    """Times until an event, such as death. A high cluster has a high hazard, and so short times.

    The simulations shuffle the people, so the test holds for any distribution of the times. Observed and expected
    counts are of events, and a cluster's `mean_in` and `mean_out` are the time per event. `min_risk` and `max_low_risk`
    limit observed over expected, as in SaTScan. Source: Huang and others (2007).

    Parameters
    ----------
    times : array_like
        Each person's time until the event or until censoring, in any one unit. It must be above 0.
    censored : array_like, optional
        1 for a person whose event had not happened by that time, and 0 for the others. By default nobody is censored.
    locations : array_like of int, optional
        Each person's location, numbered from 0, where several share one. By default each person is a location.
    n_locations : int, optional
        The number of locations, if the last ones have nobody.

    Examples
    --------
    >>> observed, expected = Exponential([1, 2, 9], censored=[0, 0, 1], locations=[0, 0, 1]).location_values()
    >>> observed.tolist(), expected.tolist()
    ([2.0, 0.0], [0.5, 1.5])
    """

    name = "exponential"
    has_risk = True

    def __init__(
        self,
        times: ArrayLike,
        censored: ArrayLike | None = None,
        *,
        locations: ArrayLike | None = None,
        n_locations: int = 0,
    ) -> None:
        spans = as_numbers(times, "times")
        events = np.ones(len(spans)) if censored is None else 1 - as_numbers(censored, "censored", len(spans))
        places = np.arange(len(spans)) if locations is None else as_counts(locations, "locations", len(spans))
        _check(spans, events)
        self._events, self._hazard = total(events), total(events) / total(spans)
        expected = spans * self._hazard
        self._people = Permutation(places, (events - expected, expected))
        count = max(n_locations, int(places.max()) + 1)
        rows = np.bincount(places, minlength=count).astype(np.float64)
        super().__init__(self._people.sums(count), self._people, rows=rows)
        self.total_response, self.total_weight = 0.0, self._events

    @property
    def total_cases(self) -> float:
        return self._events

    def without(self, inside: BoolArray) -> Exponential:
        kept = ~inside[self._people.places]
        excess, expected = (column[kept] for column in self._people.columns)
        censored, places = 1 - np.rint(excess + expected), self._people.places[kept]
        return Exponential(expected / self._hazard, censored, locations=places, n_locations=len(self))

    def meets(self, sums: Sequence[AnyArray], criterion: Criterion) -> BoolArray:
        excess, expected = sums
        events = excess + expected
        enough = (excess > SLACK) & (events + SLACK >= self.fewest(expected, criterion))
        few = (excess < -SLACK) & (events - SLACK <= self.most(expected, criterion))
        return super().meets(sums, criterion) & (enough | few)

    def divergence(self, response: AnyArray, weight: AnyArray) -> FloatArray:
        events, rest = response + weight, self._events - weight
        return log_ratio_term(events, weight, response) + log_ratio_term(self._events - events, rest, -response)

    def ceiling(self, sums: Sequence[FloatArray]) -> FloatArray:
        """From c ln(c / m) - (c - m) <= (c - m)² / (m + min(c, m)), inside and outside."""
        excess, expected = sums
        size = np.abs(excess)
        inside = expected + (excess - size) * 0.25  # half of m + min(c, m)
        outside = (self._events - inside) - size * 0.5
        outside *= inside
        outside += 1e-200
        size *= size
        size *= self._events / 2  # inside plus outside is at most all events
        return np.divide(size, outside, out=size)

    def window_values(self, response: AnyArray, weight: FloatArray) -> tuple[FloatArray, FloatArray]:
        return np.abs(np.rint(response + weight)), weight

    def rates(self) -> FloatArray:
        """Events per unit of time."""
        return (1 + super().rates()) * self._hazard

    def describe(self, inside: BoolArray, direction: str) -> dict[str, Any]:
        events, times = self.location_values()[0], self.weight / self._hazard
        mean_in, mean_out = (quotient(total(times[part]), total(events[part])) for part in (inside, ~inside))
        return super().describe(inside, direction) | {"mean_in": mean_in, "mean_out": mean_out}


def _check(times: FloatArray, events: FloatArray) -> None:
    if (bad := times <= 0).any():
        raise InputError(
            "{field} is zero or negative ({values}) for {rows}, and a survival time must be above 0. Correct the "
            "values. For an event on the first day, give half a day.",
            field=Argument("times"),
            values=examples(times[bad]),
            rows=Rows(bad),
        )
    if (bad := (events != 0) & (events != 1)).any():
        raise InputError(
            "{field} holds {values} for {rows}. It must be 1 where the time is censored and 0 where the event "
            "happened: recode the field.",
            field=Argument("censored"),
            values=examples(1 - events[bad]),
            rows=Rows(bad),
        )
    if not events.any():
        raise InputError(
            "Nobody had the event, so there is nothing to scan. {field} must be 1 where the time is censored and 0 "
            "where the event happened: check the field.",
            field=Argument("censored"),
        )
