"""How a scan's results are put into words and columns, for each kind of data."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import TYPE_CHECKING

from ....algorithms.arrays import AnyArray
from ...columns import scan as fields
from ...results import Column, ResultLayer
from ...text import cell, number
from ...translation import tr
from ..phrases import MOST_NAMED, called

if TYPE_CHECKING:
    from ....algorithms.inputs.tables.figures import Stratum
    from ....algorithms.scan import Cluster
    from ....algorithms.scan.models.dispersion import Dispersion


@dataclass(frozen=True)
class ModelWording:
    """What a model's specification tells the presenter. The defaults suit counts of cases in a population.

    Attributes
    ----------
    model
        The model's name in the methods paragraph, such as "the Poisson model".
    whole
        What the limit on a cluster's size is a percentage of.
    what
        A clause that describes one cluster. `{where}` names the cluster, and `{cases}` says what was counted. Any
        other part is the name of a field of the layer of clusters.
    level
        The label of an axis that shows the locations' own levels, if the data are not counts.
    columns
        The further fields of the layer of clusters, each with the attribute of a `Cluster` that fills it.
    shown
        The fields that describe a cluster in the report's table.
    own_rates
        False if each location is expected to have just the cases that it has, so that it has no rate of its own.
    binomial
        True if the cases are some of the population, so that a rate is a share and has no unit of time.
    sought
        What is looked for in each direction, after "clusters of".
    people
        The heading of a cluster's `population`, if that is no population at risk.
    limits_ratio
        True if a limit on the relative risk applies to observed over expected instead.
    """

    model: str
    whole: str = tr("the population")
    what: str = tr("{where} had {observed} {cases} where {expected} were expected")
    level: str = tr("Mean")
    columns: Mapping[Column, str] = field(default_factory=dict)
    shown: Sequence[Column] = (fields.POPULATION, fields.OBSERVED, fields.EXPECTED, fields.REL_RISK)
    own_rates: bool = True
    binomial: bool = False
    sought: Mapping[str, str] = field(
        default_factory=lambda: {"high": tr("high values"), "low": tr("low values"), "both": tr("high or low values")}
    )
    people: str = ""
    limits_ratio: bool = False


MEANS = {fields.MEAN_IN: "mean_in", fields.MEAN_OUT: "mean_out"}


@dataclass(frozen=True)
class Background:
    """What a report knows of the data, besides the result.

    Attributes
    ----------
    names
        What each location is called; None if the locations are homes, which must not be named.
    cases
        What was counted, in the plural.
    period, years
        The time that the data cover, in words, and the number of years by which a rate is divided to make it a yearly
        one. They are empty and None if the time is unknown.
    people
        The heading of a population: it may be one of person-years.
    adjusted_for, n_strata, strata
        The fields that make the strata, how many strata there are, and their totals for a table.
    dispersion
        The test of whether locations differ at all; None unless each has a rate of its own to compare.
    max_reported
        The limit on the size of a reported cluster, as a percentage.
    limited
        Whether only clusters beyond some relative risk were looked for.
    threshold
        Counts below it are hidden; 0 if none is.
    backdrop
        Layers to draw under the map.
    gini_setting
        The label of the setting that asks for Gini clusters; empty if this scan cannot have them.
    """

    names: AnyArray | None
    cases: str = tr("cases")
    period: str = ""
    years: float | None = None
    people: str = tr("Population")
    adjusted_for: Sequence[str] = ()
    n_strata: int = 1
    strata: Sequence[Stratum] = ()
    dispersion: Dispersion | None = None
    max_reported: float | None = None
    limited: bool = False
    threshold: int = 0
    backdrop: Sequence[ResultLayer] = ()
    gini_setting: str = ""


def span(first: date, last: date) -> str:
    """A period in words: by its years, if it is made of whole ones."""
    whole = (first.month, first.day, last.month, last.day) == (1, 1, 12, 31)
    start, end = (str(day.year) if whole else cell(day) for day in (first, last))
    return start if start == end else tr("{start} to {end}").format(start=start, end=end)


def near_one(ratio: float, digits: int = 3) -> str:
    """With enough digits to tell it from 1, as very large counts need."""
    distance = abs(ratio - 1)
    needed = 1 + (ratio > 1) - math.floor(math.log10(distance)) if 0 < distance < 0.1 else 0
    return number(ratio, max(digits, min(needed - (distance >= 0.01), 6)))


def place_of(cluster: Cluster, names: AnyArray | None, sizes: AnyArray) -> str:
    """Where a cluster is, in a few words. One without a centre is called after the member of the largest size."""
    members = cluster.members
    if names is None:
        return tr("an area")
    if len(members) <= MOST_NAMED and len(set(names[members])) == len(members):  # tracts may share a town's name
        return called(sorted(names[members]))
    if cluster.window is not None and cluster.window.centre >= 0:
        text, name = tr("{count} locations around {name}"), names[cluster.window.centre]
    else:
        text = tr("{count} adjoining locations including {name}")
        name = min(map(str, names[members][sizes[members] == sizes[members].max()]))
    return text.format(count=number(len(members)), name=called([name]))
