"""What a space-time scan returns, and the doubts that it raises."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...arrays import FloatArray, IntArray
from ...errors import Argument, Caution
from ..models.dispersion import pearson
from ..results import Cluster, Scan
from .models import SpaceTimeModel
from .periods import Periods
from .tally import SURPRISING_GAP


@dataclass(frozen=True, eq=False, kw_only=True)
class SpaceTimeCluster(Cluster):
    """One reported cluster in space and time.

    Its counts are those of its own time. So is its `population` under the Bernoulli model; under the Poisson model
    that is the mean over the study period.

    Attributes
    ----------
    start_date, end_date : datetime.date
        The cluster's first and last day.
    periods : range
        The positions of its periods in the study period, counted from 0.
    recurrence : float
        The days between alarms this strong when nothing is wrong. NaN unless the scan is prospective.
    observed_series, expected_series : ndarray of float, shape (periods,)
        The observed and the expected cases in its locations, for every period of the study.
    """

    start_date: datetime.date
    end_date: datetime.date
    periods: range
    recurrence: float
    observed_series: FloatArray = field(repr=False)
    expected_series: FloatArray = field(repr=False)


@dataclass(frozen=True, eq=False, kw_only=True)
class SpaceTimeScan(Scan):
    """The result of a scan in space and time.

    `model`, and with it `observed` and `expected`, are the locations' totals over the study period.

    Attributes
    ----------
    clusters : tuple of SpaceTimeCluster
        The reported clusters, most likely first.
    data : SpaceTimePoisson, SpaceTimeBernoulli, SpaceTimePermutation or SpaceTimeDataSets
        The model that was scanned, with its cases by location and period.
    prospective : bool
        Whether only clusters that last to the end were tried.
    longest : int
        The most periods that a cluster could last.
    """

    clusters: tuple[SpaceTimeCluster, ...]
    data: SpaceTimeModel = field(repr=False)
    prospective: bool
    longest: int

    @property
    def periods(self) -> Periods:
        """The study period and its periods."""
        return self.data.periods

    @property
    def n_outside(self) -> int:
        """Cases that were left out because they are outside the study period."""
        return self.data.n_outside

    def during_cluster(self) -> tuple[FloatArray, FloatArray]:
        """Each location's observed and expected cases in the time of its likeliest cluster; NaN outside all."""
        values = np.full((2, len(self.data)), np.nan)
        for cluster in reversed(self.clusters):
            during = self.data.during(cluster.periods.start, cluster.periods.stop)
            values[:, cluster.members] = np.array(during)[:, cluster.members]
        return values[0], values[1]


def cluster_of(
    model: SpaceTimeModel, members: IntArray, periods: range, prospective: bool, direction: str, **evidence: Any
) -> SpaceTimeCluster:
    """`members` are in the caller's row order."""
    observed_series, expected_series = model.series(members)
    return SpaceTimeCluster(
        members=members,
        **model.describe(members, periods.start, periods.stop, direction),
        start_date=model.periods.first_day(periods.start),
        end_date=model.periods.last_day(periods.stop - 1),
        periods=periods,
        recurrence=model.periods.usual_days / evidence["p_value"] if prospective else math.nan,
        observed_series=observed_series,
        expected_series=expected_series,
        **evidence,
    )


def time_cautions(scan: SpaceTimeScan) -> Iterator[Caution]:
    data = scan.data
    observed = data.series()[0]
    latest = int(np.flatnonzero(observed)[-1])
    if scan.prospective and (len(observed) - 1 - latest) * observed[: latest + 1].mean() > SURPRISING_GAP:
        yield Caution(
            "The last period, which ends on {end}, has no cases anywhere; the latest are from the period that ends "
            "on {latest}. If reports are still to come, set {setting} to the last day with complete data.",
            end=data.periods.end,
            latest=data.periods.last_day(latest),
            setting=Argument("end_date"),
        )
    if data.follows_period_totals:
        return
    # An outbreak moves the totals too, so they are judged where there is none.
    cases, expected = data.series(np.flatnonzero(scan.significant_labels == 0))
    if cases.any() and (test := pearson(cases, expected, np.zeros(len(cases), dtype=np.int64))).excessive:
        yield Caution(
            "Outside the significant clusters too, the number of cases changes between periods {ratio:,.1f} times as "
            "much as chance allows: a trend, a season or a weekly rhythm. A cluster may only mark a time when cases "
            "were high everywhere. Set {setting} to each period's total to see what is local.",
            ratio=test.ratio,
            setting=Argument("time_adjustment"),
        )
