"""How a scan's results are put into words and columns, for each kind of data."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...columns import scan as fields
from ...results import Column
from ...translation import tr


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
    """

    model: str
    whole: str = tr("the population")
    what: str = tr("{where} had {observed} {cases} where {expected} were expected")
    level: str = tr("Mean")
    columns: Mapping[Column, str] = field(default_factory=dict)
    shown: Sequence[Column] = (fields.POPULATION, fields.OBSERVED, fields.EXPECTED, fields.REL_RISK)
    own_rates: bool = True


MEANS = {fields.MEAN_IN: "mean_in", fields.MEAN_OUT: "mean_out"}
