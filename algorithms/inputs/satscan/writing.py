"""From an `Analysis` to the files that SaTScan runs."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import AnyArray, FloatArray
from ...docstrings import documented
from ...errors import Caution, InputError
from ...geometry.distance import Space
from ...progress import SILENT, Progress
from ...scan import Network
from ...scan.spacetime import Tally
from ...scan.spacetime.baseline import CensusDates
from ...scan.spacetime.study import Tallies
from .analysis import Analysis
from .attributes import attributes_of
from .codes import FORMATS
from .sections import check_exportable, export_cautions, parameter_lines, writes_expected, written_date

Row = Iterable[Any]
Tables = dict[str, tuple[str, Iterable[Row]]]  # for each setting that names a file, the file's suffix and its rows


@dataclass(frozen=True)
class Written:
    parameter_file: Path
    files: tuple[Path, ...]
    cautions: tuple[Caution, ...]  # how SaTScan's result will differ from ours


@documented
def write_analysis(
    analysis: Analysis, folder: str | os.PathLike[str], name: str = "analysis", progress: Progress = SILENT
) -> Written:
    """Writes an analysis as a SaTScan parameter file and its data files.

    Parameters
    ----------
    analysis : Analysis
        The locations, the data and the settings.
    folder : str or path
        Where the files go. It is made if it does not exist, and files of the same names are replaced. The parameter
        file names its data files without their folder, so all can be moved together.
    name : str, default "analysis"
        The files' name, before their suffixes .prm, .cas and so on.
    $progress

    Returns
    -------
    Written
        The path of the `parameter_file`, the paths of all `files`, and `cautions` that say how SaTScan's result
        will differ from ours.

    Raises
    ------
    InputError
        If SaTScan cannot run the analysis. Nothing is written then.

    Examples
    --------
    >>> import tempfile
    >>> from hotspotstats.algorithms.scan.spacetime import Periods, Tally
    >>> cases, people = Tally([0, 1], amounts=[9, 1]), Tally([0, 1], amounts=[100, 100])
    >>> study = Tallies("poisson", cases, Periods.whole("2024-01-01", "2024-12-31"), population=people)
    >>> analysis = Analysis(np.array(["A", "B"]), np.array([(0.0, 0.0), (1.0, 0.0)]), study, False, {})
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     [path.name for path in write_analysis(analysis, folder, "flu").files]
    ['flu.cas', 'flu.geo', 'flu.pop', 'flu.prm']
    """
    check_exportable(analysis)
    if analysis.in_time:  # making the model checks the data
        left_out = analysis.study.in_time().cautions
    else:
        analysis.study.in_space()
        left_out = ()
    ids = _as_words(analysis.ids.tolist())
    tables = _tables(analysis, np.array(ids, dtype=object))
    names = {setting: f"{name}.{suffix}" for setting, (suffix, _) in tables.items()}
    contents: dict[str, Iterable[str]] = {names[setting]: map(_line, rows) for setting, (_, rows) in tables.items()}
    contents[f"{name}.prm"] = list(parameter_lines(analysis, names | {"ResultsFile": f"{name}.txt"}))
    cautions = [*left_out, *export_cautions(analysis)]
    if changed := [(old, new) for old, new in zip(analysis.ids.tolist(), ids, strict=True) if str(old) != new]:
        cautions.append(
            Caution(
                'SaTScan needs unique ids without quotes or line breaks, so "{old}" is "{new}" ({count:,} changed in '
                "all).",
                count=len(changed),
                old=changed[0][0],
                new=changed[0][1],
            )
        )
    files = _write_all(Path(folder), contents, progress)
    return Written(files[-1], files, tuple(cautions))


def _write_all(folder: Path, contents: dict[str, Iterable[str]], progress: Progress) -> tuple[Path, ...]:
    drafts = {folder / name: folder / f"{name}.part" for name in contents}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for done, (path, draft) in enumerate(drafts.items()):
            lines = iter(contents[path.name])
            with draft.open("w", encoding="utf-8") as file:
                while chunk := list(islice(lines, 20_000)):
                    progress.update(done / len(drafts))
                    file.write("\n".join(chunk) + "\n")
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise InputError(
            "The files cannot be saved in {folder} ({reason}). Choose another folder.",
            folder=folder,
            reason=error.strerror,
        ) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
    return tuple(drafts)


def _as_words(labels: list[Any]) -> list[str]:
    """Distinct texts that can stand in double quotes. Labels that are such already stay as they are."""
    plain = [" ".join(str(label).replace('"', "'").split()) or "_" for label in labels]
    reserved, used, words = set(map(str, labels)), set(), []
    copies: dict[str, int] = {}
    for label, stem in zip(labels, plain, strict=True):
        word = stem
        while word in used or (word != str(label) and word in reserved):
            copies[stem] = copies.get(stem, 1) + 1
            word = f"{stem}_{copies[stem]}"
        used.add(word)
        words.append(word)
    return words


def _line(row: Row) -> str:
    return " ".join(f'"{word}"' if " " in word else word for word in map(str, row))


def _tables(analysis: Analysis, ids: AnyArray) -> Tables:
    geographic = analysis.geographic
    tables: Tables = {}
    for number, part in enumerate(analysis.study.parts, 1):
        own = _data_tables(part, ids, analysis.in_time)
        tables |= own if number == 1 else {f"{key}{number}": (f"{number}.{own[key][0]}", own[key][1]) for key in own}
    points = _points(analysis.xy, geographic)
    tables["CoordinatesFile"] = "geo", ((name, *point) for name, point in zip(ids, points, strict=True))
    if (centres := analysis.options.get("centres")) is not None:
        tables["GridFile"] = "grd", _points(np.asarray(centres, dtype=np.float64), geographic)
    if (network := analysis.options.get("network")) is not None:
        tables["LocationsNetworkFilename"] = "nwk", _links(network, Space(analysis.xy, geographic), ids)
    return dict(sorted(tables.items(), key=lambda entry: entry[1][0]))


def _data_tables(study: Tallies, ids: AnyArray, in_time: bool) -> Tables:
    model, baseline = FORMATS[study.model], study.population if study.expected is None else study.expected
    by_period = in_time and writes_expected(study)
    labels = np.union1d(study.cases.strata, [] if baseline is None else baseline.strata).tolist()
    stratified = len(labels) > 1 and not by_period and model.covariates
    strata = {label: [word] * stratified for label, word in zip(labels, _as_words(labels), strict=True)}
    categories = _as_words(list(study.categories))

    def counts(amounts: FloatArray) -> Iterator[Row]:
        cases = study.cases
        within = cases.period_of(study.periods) >= 0 if in_time else True
        for row in np.flatnonzero((amounts > 0) & within).tolist():
            date = [written_date(cases.dates.days[row].tolist())] * in_time
            more = attributes_of(study, model, categories, row)
            yield ids[cases.locations[row]], round(amounts[row]), *date, *more, *strata[cases.strata[row]]

    tables: Tables = {
        "CaseFile": ("cas", counts(study.cases.amounts * (1 if study.weights is None else study.weights > 0)))
    }
    if study.people is not None:
        tables["ControlFile"] = "ctl", counts(study.people - study.cases.amounts)
    elif baseline is not None:
        tables["PopulationFile"] = "pop", _steps(study, ids) if by_period else _census(baseline, study, ids, strata)
    return tables


def _links(network: Network, space: Space, ids: AnyArray) -> list[Row]:
    """Each link once with its length, in kilometres on the sphere, and then each location that has no link."""
    graph = network.graph(space, np.arange(len(ids))).tocoo()
    names = _as_words([*ids, *["junction"] * (graph.shape[0] - len(ids))])
    lengths = graph.data / (1000 if space.geographic else 1)
    links = zip(graph.row.tolist(), graph.col.tolist(), lengths.tolist(), strict=True)
    rows: list[Row] = [(names[one], names[other], max(length, 1e-12)) for one, other, length in links if one < other]
    return rows + [(ids[row],) for row in np.setdiff1d(np.arange(len(ids)), graph.row[graph.row != graph.col])]


def _points(xy: FloatArray, geographic: bool) -> list[Row]:
    if not geographic:
        return xy.tolist()
    return np.column_stack([xy[:, 1], xy[:, 0] - 360 * np.rint(xy[:, 0] / 360)]).tolist()


def _census(population: Tally, study: Tallies, ids: AnyArray, strata: dict[str, list[str]]) -> Iterator[Row]:
    """Every location on every date, since SaTScan reads a gap as nobody."""
    census = CensusDates.of(population, len(ids))
    parts = [{"year": 1, "month": 2}.get(precision, 3) for precision in census.dates.precision]
    dates = [written_date(day, count) for day, count in zip(census.dates.midpoints().tolist(), parts, strict=True)]
    for stratum, words in strata.items():
        for name, figures in zip(ids, census.figures(stratum).tolist(), strict=True):
            for date, people in zip(dates if population.dated else [study.periods.start.year], figures, strict=True):
                yield name, date, f"{people:.15g}", *words


def _steps(study: Tallies, ids: AnyArray) -> Iterator[Row]:
    """Our expected cases, as a population that is constant from the first to the last day of each period."""
    expected, periods = study.in_time().weights, study.periods
    ends = [dict.fromkeys(map(written_date, (periods.first_day(t), periods.last_day(t)))) for t in range(len(periods))]
    for row, name in enumerate(ids):
        daily = (expected.places[row] @ expected.times).toarray()[0] / periods.days
        for dates, people in zip(ends, daily, strict=True):
            yield from ((name, date, f"{people:.15g}") for date in dates)
