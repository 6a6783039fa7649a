"""The kinds of parameter. One object declares a parameter and reads it: `run[ALPHA]`."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from datetime import date
from enum import Enum, auto
from pathlib import Path
from typing import Any, Generic, Protocol, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameters,
    QgsProcessingParameterString,
    QgsRectangle,
    QgsReferencedRectangle,
)

from ...ui.text import number
from ...ui.translation import local_date, local_digits, tr

Value = TypeVar("Value", covariant=True)

ANY_TABLE = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry


class Choices(Protocol):
    """What a parameter needs of the settings to read itself."""

    values: Mapping[str, Any]
    context: QgsProcessingContext

    def given(self, parameter: Parameter[Any]) -> bool: ...

    def ask(self, kind: str, parameter: Parameter[Any]) -> Any: ...


@dataclass(frozen=True, eq=False)
class Parameter(Generic[Value]):
    """`help` is the tooltip. Vary a shared parameter with `dataclasses.replace`."""

    name: str
    label: str
    help: str
    _: KW_ONLY
    optional: bool = False
    advanced: bool = False
    dialog_default: Any = None  # where people are better served by another default than scripts were promised

    def definition(self) -> QgsProcessingParameterDefinition:
        definition = self.create()
        definition.setHelp(self.help)
        if self.dialog_default is not None:
            definition.setGuiDefaultValueOverride(self.dialog_default)
        flags = QgsProcessingParameterDefinition.Flag
        for wanted, flag in ((self.optional, flags.FlagOptional), (self.advanced, flags.FlagAdvanced)):
            if wanted:
                definition.setFlags(definition.flags() | flag)
        return definition

    def create(self) -> QgsProcessingParameterDefinition:
        raise NotImplementedError

    def read(self, settings: Choices) -> Value:
        raise NotImplementedError

    def shown(self, settings: Choices) -> str:
        """The value, for the report."""
        value = self.read(settings)
        return "" if value is None else str(value)


@dataclass(frozen=True, eq=False)
class Layer(Parameter[Any]):
    """Its value is a snapshot of the layer, or None. Read its rows with `run.table`."""

    kinds: Sequence[QgsProcessing.SourceType] = (ANY_TABLE,)

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(self.name, self.label, list(self.kinds))

    def read(self, settings: Choices) -> Any:
        return settings.values[self.name] if settings.given(self) else None


class Holds(Enum):
    """How a field's cells are read."""

    COUNT = auto()  # thousands separators are assumed; a missing one may be read as zero
    POPULATION = auto()  # thousands separators are assumed
    NUMBER = auto()
    LABEL = auto()  # text, with variant spellings unified: strata, areas
    CATEGORY = auto()  # a label, but missing where it says NA, - or the like
    ID = auto()  # text, as it is written
    NAME = auto()  # what a place is called; several may have the same
    DATE = auto()


@dataclass(frozen=True, eq=False)
class Field(Parameter[Any]):
    """Its value is a field's name or None; if `multiple`, a list of names. `table[field]` is its column."""

    holds: Holds = Holds.NUMBER
    layer: str = "INPUT"
    multiple: bool = False
    default: str | None = None

    def create(self) -> QgsProcessingParameterDefinition:
        definition = QgsProcessingParameterField(
            self.name, self.label, self.default, parentLayerParameterName=self.layer, allowMultiple=self.multiple
        )
        if not (self.optional or self.default):
            definition.setGuiDefaultValueOverride("")  # else it starts as the layer's first field, which is often fid
        return definition

    def names(self, settings: Choices) -> list[str]:
        if not settings.given(self):
            return []
        if not self.multiple:
            return [settings.ask("String", self)]
        return [name for name in settings.ask("Strings", self) if name]

    def read(self, settings: Choices) -> Any:
        names = self.names(settings)
        return names if self.multiple else next(iter(names), None)

    def shown(self, settings: Choices) -> str:
        return ", ".join(self.names(settings))


@dataclass(frozen=True, eq=False)
class _Numeric(Parameter[Any]):
    default: float | None = None
    minimum: float | None = None
    maximum: float | None = None

    def bounded(self, kind: QgsProcessingParameterNumber.Type) -> QgsProcessingParameterNumber:
        definition = QgsProcessingParameterNumber(self.name, self.label, kind, self.default)
        if self.minimum is not None:
            definition.setMinimum(self.minimum)
        if self.maximum is not None:
            definition.setMaximum(self.maximum)
        return definition

    def is_set(self, settings: Choices) -> bool:
        return self.default is not None or settings.given(self)

    def shown(self, settings: Choices) -> str:
        return local_digits(f"{settings.ask('Double', self):.12g}") if self.is_set(settings) else ""


@dataclass(frozen=True, eq=False)
class Number(_Numeric):
    """Its value is a float; None if it is optional and not set. `decimals` are those that the dialog shows."""

    decimals: int = 6

    def create(self) -> QgsProcessingParameterDefinition:
        definition = self.bounded(QgsProcessingParameterNumber.Type.Double)
        definition.setMetadata({"widget_wrapper": {"decimals": self.decimals}})
        return definition

    def read(self, settings: Choices) -> Any:
        return settings.ask("Double", self) if self.is_set(settings) else None


@dataclass(frozen=True, eq=False)
class Integer(_Numeric):
    """Its value is an int; None if it is optional and not set."""

    def create(self) -> QgsProcessingParameterDefinition:
        return self.bounded(QgsProcessingParameterNumber.Type.Integer)

    def read(self, settings: Choices) -> Any:
        return round(settings.ask("Double", self)) if self.is_set(settings) else None


@dataclass(frozen=True, eq=False)
class Choice(Parameter[str]):
    """`options` maps the method's words to the labels. Scripts choose by position, so only ever append."""

    options: Mapping[str, str]
    default: str | None = None

    def create(self) -> QgsProcessingParameterDefinition:
        index = 0 if self.default is None else list(self.options).index(self.default)
        return QgsProcessingParameterEnum(self.name, self.label, list(self.options.values()), defaultValue=index)

    def read(self, settings: Choices) -> str:
        return list(self.options)[settings.ask("Enum", self)]

    def shown(self, settings: Choices) -> str:
        return self.options[self.read(settings)]


@dataclass(frozen=True, eq=False)
class Flag(Parameter[bool]):
    default: bool = False

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.name, self.label, self.default)

    def read(self, settings: Choices) -> bool:
        return settings.ask("Boolean", self)

    def shown(self, settings: Choices) -> str:
        return tr("yes") if self.read(settings) else tr("no")


@dataclass(frozen=True, eq=False)
class Text(Parameter[str | None]):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, self.label)

    def read(self, settings: Choices) -> str | None:
        return settings.ask("String", self).strip() or None if settings.given(self) else None


@dataclass(frozen=True, eq=False)
class Date(Parameter["date | None"]):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterDateTime(self.name, self.label, QgsProcessingParameterDateTime.Type.Date)

    def read(self, settings: Choices) -> date | None:
        if not settings.given(self):
            return None
        day = QgsProcessingParameters.parameterAsDate(self.create(), settings.values, settings.context)
        return day.toPyDate() if day.isValid() else None

    def shown(self, settings: Choices) -> str:
        day = self.read(settings)
        return "" if day is None else local_date(day)


@dataclass(frozen=True, eq=False)
class File(Parameter[Path]):
    filter: str = ""

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(self.name, self.label, fileFilter=self.filter)

    def read(self, settings: Choices) -> Path:
        return Path(settings.ask("File", self))

    def shown(self, settings: Choices) -> str:
        return self.read(settings).name


@dataclass(frozen=True, eq=False)
class Crs(Parameter["QgsCoordinateReferenceSystem | None"]):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterCrs(self.name, self.label)

    def read(self, settings: Choices) -> QgsCoordinateReferenceSystem | None:
        value = settings.values.get(self.name)
        unset = not settings.given(self) or (isinstance(value, QgsCoordinateReferenceSystem) and not value.isValid())
        return None if unset else settings.ask("Crs", self)

    def shown(self, settings: Choices) -> str:
        crs = self.read(settings)
        return "" if crs is None else crs.userFriendlyIdentifier()


@dataclass(frozen=True, eq=False)
class Extent(Parameter["QgsReferencedRectangle | None"]):
    """Its CRS is invalid if the user gave none."""

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExtent(self.name, self.label)

    def read(self, settings: Choices) -> QgsReferencedRectangle | None:
        if not settings.given(self):
            return None
        # QGIS would give bare numbers the project's CRS, though its own algorithms read them in the layer's.
        value = settings.values[self.name]
        bare = type(value) is QgsRectangle or (isinstance(value, str) and re.fullmatch(r"[-+.,\deE\s]+", value))
        crs = QgsCoordinateReferenceSystem() if bare else settings.ask("ExtentCrs", self)
        return QgsReferencedRectangle(settings.ask("Extent", self), crs)

    def shown(self, settings: Choices) -> str:
        box = self.read(settings)
        if box is None:
            return ""
        edges = (box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum())
        return f"{'; '.join(number(edge, 7) for edge in edges)} {box.crs().authid()}".strip()
