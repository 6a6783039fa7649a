"""The kinds of output."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
)

from ...ui.results import Column, Role
from ...ui.translation import tr
from .parameters import ANY_GEOMETRY, Choices, Parameter


@dataclass(frozen=True, eq=False)
class Destination(Parameter[Path | None]):
    """Where an output goes."""


@dataclass(frozen=True, eq=False)
class Sink(Destination):
    """An output layer. `columns` are all that it can add; a pattern such as `b_<term>` stands for a family of them."""

    columns: Sequence[Column] = ()
    kind: QgsProcessing.SourceType = ANY_GEOMETRY
    by_default: bool = False  # whether the dialog makes an optional one unasked

    def create(self) -> QgsProcessingParameterDefinition:
        made = self.by_default or not self.optional
        return QgsProcessingParameterFeatureSink(self.name, self.label, self.kind, createByDefault=made)


@dataclass(frozen=True, eq=False)
class HtmlFile(Destination):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(self.name, self.label, tr("HTML files (*.html)"))

    def read(self, settings: Choices) -> Path | None:
        return Path(settings.ask("FileOutput", self)) if settings.given(self) else None


@dataclass(frozen=True, eq=False)
class Folder(Destination):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFolderDestination(self.name, self.label)

    def read(self, settings: Choices) -> Path:
        return Path(settings.ask("FileOutput", self))


@dataclass(frozen=True)
class Statistic:
    """A single result, which later steps of a model can use. `kind` is int, float or str.

    One whose `role` is a count is hidden if it is small.
    """

    name: str
    label: str
    kind: type = float
    role: Role = Role.OTHER

    def definition(self) -> QgsProcessingOutputDefinition:
        return (QgsProcessingOutputString if self.kind is str else QgsProcessingOutputNumber)(self.name, self.label)

    def plain(self, value: Any) -> Any:
        return Column(self.name, self.kind, self.label, self.label).cells([value])[0]


Named = TypeVar("Named", Statistic, Column)


def attributes_of(result: object, *outputs: Named) -> dict[Named, Any]:
    """For each statistic or column, the result's attribute of that name in lower case."""
    return {each: getattr(result, each.name.lower()) for each in outputs}
