"""What a space-time scan returns, and the doubts that it raises."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ...arrays import FloatArray
from ...errors import Argument, Caution
from ...montecarlo import upper_p_value
from ..clusters import gumbel_p_value
from ..models.base import quotient, total
from ..models.dispersion import pearson
from ..results import Cluster, Scan
from .models import SpaceTimeModel
from .observed import Cylinder
from .periods import Periods
from .tally import SURPRISING_GAP


@dataclass(frozen=True, eq=False, kw_only=True)
class SpaceTimeCluster(Cluster):
    """A cluster's counts are those of its own time. So is the Bernoulli population; the Poisson one is a mean."""

    start_date: datetime.date
    end_date: datetime.date
    periods: range
    recurrence: float  # days between alarms this strong when nothing is wrong; NaN unless prospective
    observed_series: FloatArray = field(repr=False)  # in its locations, for every period of the study
    expected_series: FloatArray = field(repr=False)


@dataclass(frozen=True, eq=False, kw_only=True)
class SpaceTimeScan(Scan):
    """`model`, and with it `observed` and `expected`, are the locations' totals over the study period."""

    clusters: tuple[SpaceTimeCluster, ...]
    data: SpaceTimeModel = field(repr=False)
    prospective: bool
    longest: int  # the most periods that a cluster could last

    @property
    def periods(self) -> Periods:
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
    cylinder: Cylinder, model: SpaceTimeModel, null_maxima: FloatArray, direction: str, prospective: bool
) -> SpaceTimeCluster:
    """`cylinder` is in the caller's row order."""
    observed_series, expected_series = model.series(cylinder.members)
    observed, expected = (
        total(series[cylinder.first : cylinder.stop]) for series in (observed_series, expected_series)
    )
    cases, p_value = model.margin.total_response, upper_p_value(cylinder.statistic, null_maxima)
    return SpaceTimeCluster(
        members=cylinder.members,
        kind="high" if observed > expected else "low",
        population=model.population(cylinder.members, cylinder.first, cylinder.stop),
        observed=observed,
        expected=expected,
        relative_risk=quotient(observed / expected, (cases - observed) / (cases - expected)),
        llr=cylinder.llr,
        statistic=cylinder.statistic,
        p_value=p_value,
        p_gumbel=gumbel_p_value(cylinder.statistic, null_maxima) if direction == "high" else math.nan,
        window=cylinder.window,
        start_date=model.periods.first_day(cylinder.first),
        end_date=model.periods.last_day(cylinder.stop - 1),
        periods=range(cylinder.first, cylinder.stop),
        recurrence=model.periods.usual_days / p_value if prospective else math.nan,
        observed_series=observed_series,
        expected_series=expected_series,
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
    if data.name != "poisson" or data.time_adjustment == "period":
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
