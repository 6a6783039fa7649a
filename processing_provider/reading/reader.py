"""Opens the inputs of a run, each of them once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..declaring.common import ID_FIELD
from ..declaring.parameters import Field, Layer
from .context import Context
from .sheet import Sheet
from .table import InputTable


@dataclass(frozen=True)
class Reader(Context):
    sheets: dict[str, Sheet] = field(default_factory=dict)

    def table(self, layer: Layer, ids: Field | None = ID_FIELD, also: Sequence[Field] = ()) -> InputTable:
        """A layer's rows, with the columns of its own field parameters and of any that it shares (`also`).

        Messages name the rows by `ids`, if that is one of those fields and is set; else by the feature id.
        """
        if layer.name not in self.sheets:
            self.sheets[layer.name] = Sheet(self, layer, [*self.settings.fields_of(layer), *also], ids)
        return InputTable.of(self.sheets[layer.name])
