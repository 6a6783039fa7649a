"""Mistakes that can be caught before a run starts."""

from __future__ import annotations

from ...algorithms.arrays import check_range
from ...algorithms.errors import InputError
from ...algorithms.montecarlo import MAX_SIMULATIONS
from ...ui.translation import tr
from ..declaring.common import SIMULATIONS, X_FIELD, Y_FIELD
from ..declaring.log import Log
from ..declaring.parameters import Integer, Layer, Number, Parameter
from ..declaring.settings import Refusal, Settings
from ..delivering.destinations import Destinations
from ..reading.sources import open_source


def check_settings(settings: Settings) -> Destinations:
    """Raises `Refusal` at the first mistake."""
    try:
        for parameter in settings.declared.values():
            if isinstance(parameter, Layer):
                _check_layer(settings, parameter)
            else:
                _check_value(settings, parameter)
        if settings.given(SIMULATIONS):
            check_range(settings[SIMULATIONS], "simulations", 0, MAX_SIMULATIONS)
        if settings.given(X_FIELD) or settings.given(Y_FIELD):
            for field in (X_FIELD, Y_FIELD):
                settings.require(field, because=tr("Coordinates need both of their fields."))
        settings.algorithm.check(settings)
        return Destinations.checked(settings.algorithm, settings.values, settings.context)
    except InputError as error:
        raise Refusal(Log(settings, None).text(error)) from None


def _check_value(settings: Settings, parameter: Parameter[object]) -> None:
    definition = settings.algorithm.parameterDefinition(parameter.name)
    value = settings.values.get(parameter.name)
    if definition.checkValueIsAcceptable(value, settings.context):
        return
    if not settings.given(parameter):
        raise Refusal(tr("Set {parameter}.").format(parameter=settings.label(parameter)))
    if isinstance(parameter, (Number, Integer)) and isinstance(value, (int, float)):
        low, high = (int(end) if end.is_integer() else end for end in (definition.minimum(), definition.maximum()))
        check_range(value, parameter.name, low, high)
    message = tr('"{value}" is not a valid value for {parameter}. {help}')
    raise Refusal(message.format(value=value, parameter=settings.label(parameter), help=parameter.help))


def _check_layer(settings: Settings, layer: Layer) -> None:
    fields = [field for field in settings.fields_of(layer) if settings.given(field)]
    if not settings.given(layer):
        if not layer.optional:
            raise Refusal(tr("Set {parameter}.").format(parameter=settings.label(layer)))
        if fields:
            because = tr("{field} is a field of a layer that is not chosen.").format(field=settings.label(fields[0]))
            settings.require(layer, because=because)
        return
    open_source(settings, layer, fields, peek=True)
