"""What the user chose for one run."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from qgis.core import NULL, QgsProcessingAlgorithm, QgsProcessingContext, QgsProperty

from ...ui.translation import tr
from .outputs import Destination
from .parameters import Field, Layer, Parameter

Value = TypeVar("Value")


class Refusal(Exception):
    """Stops a run with a message that is already in the user's language and terms."""


class Settings:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm = algorithm
        self.values = values
        self.context = context
        self.declared: dict[str, Parameter[Any]] = {each.name: each for each in algorithm.declared()}

    def __getitem__(self, parameter: Parameter[Value]) -> Value:
        """The value, by this algorithm's own variant of the parameter. One that it lacks reads as not given."""
        return self.declared.get(parameter.name, parameter).read(self)

    def has(self, parameter: Parameter[Any]) -> bool:
        """Whether the algorithm has this parameter at all."""
        return parameter.name in self.declared

    def given(self, parameter: Parameter[Any]) -> bool:
        value = self.values.get(parameter.name) if self.has(parameter) else None
        if value is None and isinstance(declared := self.declared.get(parameter.name), Field):
            value = declared.default
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return not (value is None or (isinstance(value, (str, list, type(NULL))) and value in ("", [], NULL)))

    def arguments(self, *parameters: Parameter[Any]) -> dict[str, Any]:
        """Their values as a method's keyword arguments, which have the same names in lower case."""
        return {parameter.name.lower(): self[parameter] for parameter in parameters}

    def ask(self, kind: str, parameter: Parameter[Any]) -> Any:
        """QGIS's own reading of the value, through `parameterAs<kind>`."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.values, parameter.name, self.context)

    def label(self, parameter: Parameter[Any]) -> str:
        """A parameter as a message names it: for the dialog's users and for those of scripts."""
        return f'"{self.declared.get(parameter.name, parameter).label}" ({parameter.name})'

    def fields_of(self, layer: Layer) -> list[Field]:
        return [each for each in self.declared.values() if isinstance(each, Field) and each.layer == layer.name]

    def require(self, *alternatives: Parameter[Any], because: str) -> None:
        """Refuses the run unless one of the parameters is given. `because` is a whole sentence."""
        if not any(map(self.given, alternatives)):
            labels = tr(" or ").join(self.label(each) for each in alternatives if self.has(each))
            raise Refusal(tr("{because} Set {parameters}.").format(because=because, parameters=labels))

    def at_most_one(self, *rivals: Parameter[Any]) -> None:
        given = [self.label(each) for each in rivals if self.given(each)]
        if len(given) > 1:
            raise Refusal(tr("Set only one of {parameters}.").format(parameters=", ".join(given)))

    def shown(self) -> list[tuple[str, str, str]]:
        """Every setting's label, name and value."""
        inputs = [each for each in self.declared.values() if not isinstance(each, Destination)]
        return [(each.label, each.name, each.shown(self) or tr("not set")) for each in inputs]
