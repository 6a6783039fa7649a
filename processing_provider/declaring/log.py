"""What a run tells the user, in the log now and in the report later, in terms of fields and ids."""

from __future__ import annotations

import copy
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeVar

import numpy as np
from qgis.core import QgsProcessingFeedback

from ...algorithms.arrays import AnyArray
from ...algorithms.errors import MOST_LISTED, Argument, InputError, Message, Rows, listing
from ...algorithms.parallel import cancellable
from ...algorithms.progress import SILENT
from ...ui.text import number
from ...ui.translation import tr
from .common import INPUT
from .parameters import Field, Parameter
from .presentation import SUPPRESS_BELOW
from .settings import Refusal, Settings

Ids = Sequence[Any] | AnyArray
Result = TypeVar("Result")


def features_named(ids: Ids, positions: AnyArray) -> str:
    """As in "3 features (37171, 37005, 37009)"."""
    names: dict[Any, None] = {}
    for position in positions:
        names[ids[position]] = None
        if len(names) > MOST_LISTED:
            break
    template = tr("1 feature ({ids})") if len(positions) == 1 else tr("{count} features ({ids})")
    return template.format(count=number(len(positions)), ids=listing(list(names)))


def labelled(ids: AnyArray, names: AnyArray) -> AnyArray:
    """As in "3273 Bandung": the name for the reader, and the id for whoever must find the row."""
    pairs = zip(map(str, ids.tolist()), map(str, names.tolist()), strict=True)
    return np.array([code if name in ("", code) else f"{code} {name}" for code, name in pairs], dtype=object)


class Log:
    def __init__(self, settings: Settings, feedback: QgsProcessingFeedback) -> None:
        self.settings = settings
        self.feedback = feedback
        self._gravity: dict[str, tuple[bool, int]] = {}
        self.notes: list[str] = []
        self._ids: dict[str, Ids] = {}
        self._arguments: dict[str, Parameter[Any]] = {}

    def about(self, ids: Ids, /, arguments: Mapping[str, Parameter[Any]] | None = None, **others: Ids) -> Log:
        """A view of this log for a method whose rows are called `ids`. Use it in `with`, to name them in errors too.

        `others` are the ids of its further inputs, by `Rows.of`. `arguments` are needed only where an argument `x`
        does not come from the parameter `X_FIELD` or `X`.
        """
        view = copy.copy(self)
        view._ids, view._arguments = {**self._ids, "": ids, **others}, {**self._arguments, **(arguments or {})}
        return view

    def __enter__(self) -> Log:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, InputError):
            raise Refusal(self.text(error)) from None

    def compute(self, method: Callable[..., Result], /, *arguments: Any, **options: Any) -> Result:
        """Calls a method, so that its errors name fields and features, and so that Cancel need not wait for it."""
        with self:
            return cancellable(options.get("progress", SILENT), method, *arguments, **options)

    def call(self, method: Callable[..., Result], /, *arguments: Any, **options: Any) -> Result:
        """As `compute`, and warns of the result's `cautions`."""
        result: Any = self.compute(method, *arguments, **options)
        self.warn_all(result.cautions)
        return result

    def text(self, message: Message | str) -> str:
        return message if isinstance(message, str) else message.render(tr, self._name)

    @property
    def threshold(self) -> int:
        """Counts below it must not be told. It is 0 if every count may be."""
        threshold = self.settings[SUPPRESS_BELOW] if self.settings.given(SUPPRESS_BELOW) else 0
        return threshold if threshold > 1 else 0

    def hides_rows(self, layer: Parameter[Any]) -> bool:
        """Whether to keep quiet about how many rows of a layer are meant, and which: they may be single cases."""
        return bool(self.threshold) and layer.name == INPUT.name

    def count(self, cases: float) -> str:
        """A number of cases or of an input's rows. Where small counts are hidden it is rounded, as two could differ."""
        if not (self.threshold and cases):
            return number(cases)
        step = 10 * math.ceil(self.threshold / 10)
        if cases < step:
            return tr("fewer than {count}").format(count=number(step))
        return tr("about {count}").format(count=number(step * round(cases / step)))

    def features(self, layer: Parameter[Any], ids: Ids, positions: AnyArray) -> str:
        """Some rows of a layer, for a message."""
        if self.hides_rows(layer):
            return tr("some features (clear {setting} to see which)").format(setting=SUPPRESS_BELOW.name)
        return features_named(ids, positions)

    def say(self, message: Message | str) -> None:
        """For the log alone."""
        self.feedback.pushInfo(self.text(message))

    def note(self, message: Message | str) -> None:
        """A fact about the data, which the report keeps."""
        if (text := self.text(message)) not in self.notes:
            self.notes.append(text)
            self.feedback.pushInfo(text)

    def warn(self, message: Message | str, *, grave: bool = False) -> None:
        """A `grave` warning says that the result may mean nothing."""
        if (text := self.text(message)) not in self._gravity:
            # A method's doubts about all rows outweigh those about some, and it tells the largest last.
            general = isinstance(message, Message) and not any(
                isinstance(part, Rows) for part in message.parts.values()
            )
            self._gravity[text] = (grave, (1 + len(self._gravity)) * general)
            self.feedback.pushWarning(text)

    @property
    def warnings(self) -> list[str]:
        """The gravest first."""
        return sorted(self._gravity, key=self._gravity.__getitem__, reverse=True)

    def note_all(self, messages: Iterable[Message | str]) -> None:
        for message in messages:
            self.note(message)

    def warn_all(self, cautions: Iterable[Message | str]) -> None:
        for caution in cautions:
            self.warn(caution)

    def _name(self, part: Argument | Rows) -> str:
        if isinstance(part, Rows):
            if part.of not in self._ids:
                return str(part)
            ids = self._ids[part.of]
            return self.features(INPUT, ids, part.positions) if part.of else features_named(ids, part.positions)
        settings, name = self.settings, part.name.upper()
        candidates = (settings.declared.get(name + ending) for ending in ("_FIELD", "_FIELDS", ""))
        parameter = self._arguments.get(part.name) or next(filter(None, candidates), None)
        if parameter is None:
            return str(part)
        if isinstance(parameter, Field) and (fields := parameter.names(settings)):
            return ", ".join(f'"{field}"' for field in fields)
        return settings.label(parameter)
