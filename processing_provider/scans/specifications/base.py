"""What the provider must know of a likelihood model, and the parameter that chooses one."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ....ui.reports.scans.wording import ModelWording
from ....ui.translation import tr
from ...declaring.data import (
    CASES_FIELD,
    DATE_FIELD,
    EXPECTED_FIELD,
    OVERDISPERSION,
    POPULATION_DATE_FIELD,
    STRATA_FIELDS,
    TIME_ADJUSTMENT,
    check_sources,
)
from ...declaring.parameters import Choice, Field, Layer, Parameter
from ...declaring.settings import Refusal, Settings
from ...delivering.privacy import refuse_other_data
from ...reading.datasets import DATASET_FIELD, DATASET_PURPOSE
from ...reading.reader import Reader
from ...reading.study import Data, Study, read_study
from .datasets import by_dataset

if TYPE_CHECKING:
    from ....algorithms.scan.models import Model
    from ....algorithms.scan.spacetime.models import SpaceTimeModel
    from ....algorithms.scan.spacetime.study import Tallies

ADJUSTMENTS = (STRATA_FIELDS, EXPECTED_FIELD, OVERDISPERSION, POPULATION_DATE_FIELD)
ANY_YEAR = ("2000-01-01", "2000-12-31")  # SaTScan wants a study period even where there is no time


@dataclass(frozen=True, eq=False)
class Specification:
    """One kind of data. Its builders import the numerics inside, as QGIS imports this module at every start.

    Attributes
    ----------
    name, label
        The `name` of its likelihood model, and its option in the dialog.
    wording
        Its phrases in the report, and its further columns.
    parameters
        Those that it uses. Another model's field draws a warning, and an algorithm gains any that it lacks.
    data
        What the reader is to find in the rows. For `Data.VALUES`, the fields among `parameters` must have no gaps.
    rules
        Raises `Refusal` if something that it needs is not set. Its second argument is true in space and time.
    spatial, spacetime
        Build its model for each kind of scan; None where it has none.
    satscan
        Gives its rows for SaTScan's files; None if SaTScan lacks the model.
    refused
        Settings that stop the run, since ignoring them would pass for an adjustment.
    """

    name: str
    label: str
    wording: ModelWording
    parameters: Sequence[Parameter[Any]]
    data: Data = Data.VALUES
    rules: Callable[[Settings, bool], None] | None = None
    spatial: Callable[[Study, Settings], Model] | None = None
    spacetime: Callable[[Study, Settings], SpaceTimeModel] | None = None
    satscan: Callable[[Study, Settings], Tallies] | None = None
    refused: Sequence[Parameter[Any]] = ADJUSTMENTS

    def check(self, settings: Settings, in_time: bool = False) -> None:
        if in_time:
            self.require(settings, "spacetime")
            because = tr(
                "A scan in space and time needs the date of each row. If the table has a column for each period, or "
                'the date in several fields, first run "Tidy a table".'
            )
            settings.require(DATE_FIELD, because=because)
        if self.rules is not None:
            self.rules(settings, in_time)
        for parameter in filter(settings.has, self.refused):
            if settings[parameter] not in (None, [], "none"):
                raise poisson_only(settings, parameter)
        check_sources(settings)
        if self.data is Data.VALUES:
            refuse_other_data(settings)

    def read(self, reader: Reader, in_time: bool = False) -> Study:
        settings, own = reader.settings, {each.name for each in self.parameters}
        for other in _choice(settings).parameters():
            if isinstance(other, (Field, Layer)) and other.name not in own and settings.given(other):
                message = tr("{setting} is not used for this kind of data.")
                reader.log.warn(message.format(setting=settings.label(other)))
        fields = [each for each in self.parameters if isinstance(each, Field)] if self.data is Data.VALUES else []
        cases = CASES_FIELD if CASES_FIELD.name in own else None
        return read_study(reader, fields, self.data, cases=cases, in_time=in_time)

    def in_space(self, study: Study, settings: Settings) -> Model:
        from ....algorithms.scan import DataSets

        return self._joined("spatial", DataSets, study, settings)

    def in_time(self, study: Study, settings: Settings) -> SpaceTimeModel:
        from ....algorithms.scan.spacetime import SpaceTimeDataSets

        return self._joined("spacetime", SpaceTimeDataSets, study, settings)

    def for_satscan(self, study: Study, settings: Settings) -> Tallies:
        from ....algorithms.scan.spacetime.study import Tallies

        return self._joined("satscan", Tallies.together, study, settings)

    def _joined(self, builder: str, join: Callable[..., Any], study: Study, settings: Settings) -> Any:
        """What the `builder` makes of the study or, if that has several data sets, what `join` makes of theirs."""
        if not settings.given(DATASET_FIELD):
            return self._build(builder, study, settings)
        built = by_dataset(study, lambda part: self._build(builder, part, settings))
        with study.log.about(study.places.labels, {"models": DATASET_FIELD}):
            return join(built, settings[DATASET_PURPOSE])

    def require(self, settings: Settings, builder: str) -> None:
        """Refuses the run if this kind of data has no such builder."""
        if getattr(self, builder) is None:
            choice = _choice(settings)
            problem = {
                "spatial": tr('"{model}" cannot be scanned in space alone. Set {setting} to one of: {others}.'),
                "spacetime": tr('"{model}" cannot be scanned in space and time. Set {setting} to one of: {others}.'),
                "satscan": tr('SaTScan has no model for "{model}". Set {setting} to one of: {others}.'),
            }[builder]
            others = "; ".join(each.label for each in choice.specifications if getattr(each, builder))
            raise Refusal(problem.format(model=self.label, setting=settings.label(choice), others=others))

    def _build(self, builder: str, study: Study, settings: Settings) -> Any:
        self.require(settings, builder)
        with study.log:
            return getattr(self, builder)(study, settings)


@dataclass(frozen=True, eq=False)
class ModelChoice(Choice):
    """The parameter `MODEL`. Each algorithm lists its own `specifications`, and only ever appends to them."""

    specifications: Sequence[Specification] = ()

    @classmethod
    def of(cls, hint: str, *specifications: Specification, builder: str = "spatial") -> ModelChoice:
        """One that lacks the `builder` only holds its promised position, and says so."""
        absent = tr("Not available here: {model}")
        options = {
            each.name: each.label if getattr(each, builder) else absent.format(model=each.label)
            for each in specifications
        }
        return cls("MODEL", tr("Kind of data"), hint, options, specifications=specifications)

    def parameters(self) -> list[Parameter[Any]]:
        return list({each.name: each for kind in self.specifications for each in kind.parameters}.values())


def specification(settings: Settings) -> Specification:
    """The one that the user chose."""
    choice = _choice(settings)
    return next(each for each in choice.specifications if each.name == settings[choice])


def tallies(model: str, study: Study, settings: Settings, **more: Any) -> Tallies:
    """The study's cases, with `more` attributes. Without time, counts are summed for each location and stratum."""
    from ....algorithms.scan.spacetime import Periods
    from ....algorithms.scan.spacetime.study import Tallies

    cases = study.tally(study.cases if study.periods or "values" in more else study.cases.summed())
    adjustment = settings[TIME_ADJUSTMENT] if study.periods else "none"
    return Tallies(model, cases, study.periods or Periods.whole(*ANY_YEAR), time_adjustment=adjustment, **more)


def poisson_only(settings: Settings, parameter: Parameter[Any]) -> Refusal:
    message = tr("{setting} is for the Poisson model only. Clear it, or choose that model.")
    return Refusal(message.format(setting=settings.label(parameter)))


def _choice(settings: Settings) -> ModelChoice:
    return next(each for each in settings.declared.values() if isinstance(each, ModelChoice))
