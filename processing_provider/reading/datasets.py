"""Several data sets in one table, such as diseases or sources."""

from __future__ import annotations

import numpy as np

from ...algorithms.arrays import AnyArray
from ...algorithms.inputs.tables.ids import as_texts, canonical
from ...ui.translation import tr
from ..declaring.common import INPUT
from ..declaring.data import POPULATION_TABLE
from ..declaring.parameters import Choice, Field, Holds
from .table import InputTable

DATASET_FIELD = Field(
    "DATASET_FIELD",
    tr("Data set"),
    tr(
        "Splits the rows into several data sets, such as diseases, which are scanned together. Each has its own "
        "overall rate. A separate table of population may have a field of the same name."
    ),
    Holds.LABEL,
    optional=True,
    advanced=True,
)
DATASET_PURPOSE = Choice(
    "DATASET_PURPOSE",
    tr("With several data sets, look for"),
    tr("With the second choice, a data set that is low in an area counts against a high cluster there."),
    {"any": tr("A cluster in any of them"), "adjust": tr("A cluster that they share (adjusts for the data set)")},
    advanced=True,
)
DATASETS = (DATASET_FIELD, DATASET_PURPOSE)


def datasets_of(table: InputTable) -> AnyArray | None:
    """Each row's data set, in one spelling; None if the table's rows are common to all data sets."""
    name, layer = table.settings[DATASET_FIELD], table.sheet.parameter.name
    if name is not None and layer == INPUT.name:
        labels = table[DATASET_FIELD].tolist()
    elif name is not None and layer == POPULATION_TABLE.name and (found := table.other_columns(name.__eq__)):
        labels = list(as_texts(found[name]))
    else:
        return None
    spellings = {label: canonical(label) for label in set(labels)}
    return np.array([spellings[label] for label in labels], dtype=str)
