"""What a report and a printed page say first. It is kept in the layers' styles, so that a page can be made later."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass, fields

from qgis.core import QgsMapLayer

from .translation import tr

PROPERTY = "hotspotstats/{}"


@dataclass(frozen=True)
class Masthead:
    """Any part can be empty, as all are for a layer whose style is not ours."""

    title: str = ""
    period: str = ""
    source: str = ""
    verdict: str = ""
    warning: str = ""
    alpha: str = ""
    mean_unit: str = ""  # "%" if the clusters' means are proportions

    @classmethod
    def of(cls, layer: QgsMapLayer) -> Masthead:
        return cls(*(str(layer.customProperty(PROPERTY.format(each.name)) or "") for each in fields(cls)))

    def keep_in(self, layer: QgsMapLayer) -> None:
        for name, text in asdict(self).items():
            layer.setCustomProperty(PROPERTY.format(name), str(text))

    @property
    def byline(self) -> str:
        source = self.source and tr("Source: {source}").format(source=self.source)
        return "  ·  ".join(filter(None, (self.period, source)))


def main_warning(warnings: Sequence[str]) -> str:
    """The first of the warnings, for a reader who cannot change the settings that its last sentences name."""
    if not warnings:
        return ""
    first, *rest = re.split(r"(?<=\.) (?=[A-Z\"])", warnings[0])
    advice = next((index for index, sentence in enumerate(rest) if re.search(r"\([A-Z_]{4,}\)", sentence)), len(rest))
    more = tr("The report has one more warning.") if len(warnings) == 2 else tr("The report has {count} more warnings.")
    return " ".join([first, *rest[:advice], *([more.format(count=len(warnings) - 1)] if len(warnings) > 1 else [])])
