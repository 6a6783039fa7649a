"""What a presenter knows of a scan's locations and of the data behind them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.arrays import AnyArray
from ...algorithms.inputs.tables.coverage import Coverage
from ...algorithms.inputs.tables.figures import Stratum
from ...algorithms.suppression import Breakdown, hidden_rows
from ...ui import colours
from ...ui.reports.scans.wording import Background, span
from ...ui.results import ResultLayer, Shapes
from ...ui.styles import Look, Style, uniform
from ...ui.translation import tr
from ..declaring.common import LOCATIONS, LOCATIONS_NAME_FIELD, NAME_FIELD
from ..declaring.presentation import BACKDROP, SUBJECT
from ..reading.places import Places
from ..reading.study import Study
from ..running.run import Run
from .shapes import Geography


@dataclass(frozen=True)
class Sites:
    """The locations of a scan. `features` are the input's places, which the map keeps, or else bare points."""

    ids: AnyArray
    geography: Geography
    features: Places | Shapes
    study: Study | None = None

    @classmethod
    def of(cls, places: Places, study: Study | None = None) -> Sites:
        return cls(places.ids, Geography.of(places), places, study)

    @property
    def places(self) -> Places | None:
        return self.features if isinstance(self.features, Places) else None

    @property
    def names(self) -> AnyArray:
        return self.ids if self.places is None else self.places.names

    @property
    def coverage(self) -> Coverage:
        return self.study.coverage if self.study else Coverage()

    def background(self, run: Run, binomial: bool) -> Background:
        """What the report says of the data, as far as it may be shown. A `binomial` rate has no unit of time."""
        study, coverage, privacy = self.study, self.coverage, run.privacy
        years = float(coverage.person_years(np.ones(1))[0])
        if run.has(NAME_FIELD) and not (privacy.homes or any(map(str.isalpha, str(self.names[0])))):
            field = LOCATIONS_NAME_FIELD if run.given(LOCATIONS) else NAME_FIELD
            run.log.note(tr("To call the places by name, set {setting}.").format(setting=run.label(field)))
        return Background(
            None if privacy.homes else self.names,
            run[SUBJECT] or tr("cases"),
            period=span(coverage.first, coverage.last) if coverage.first and coverage.last else "",
            years=None if binomial or np.isnan(years) else years,
            people=tr("Person-years") if coverage.is_person_years else tr("Population"),
            adjusted_for=study.adjusted_for if study else (),
            n_strata=len(study.strata) if study else 1,
            strata=_shown(study.by_category(), privacy.threshold) if study and not study.periods else (),
            threshold=privacy.threshold,
            backdrop=self._backdrop(run),
        )

    def _backdrop(self, run: Run) -> list[ResultLayer]:
        """Without the homes, a map needs at least a frame to show where its clusters lie."""
        if run.given(BACKDROP):
            name, shapes = run.table(BACKDROP, None).name, run.table(BACKDROP, None).shapes
        elif run.privacy.homes:
            name, shapes = tr("The area of the data"), self.geography.rough_areas([np.arange(len(self.ids))])
        else:
            return []
        return [ResultLayer(name, {}, shapes, [Style(name, uniform(Look(name, None, colours.GREY)))])]


def _shown(strata: list[Stratum], threshold: int) -> list[Stratum]:
    hidden = hidden_rows([Breakdown.of_total([each.cases for each in strata])], threshold)
    return [each._replace(cases=np.nan) if hide else each for each, hide in zip(strata, hidden, strict=True)]
