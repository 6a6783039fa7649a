"""The largest problems accepted. Each is checked before its memory is taken; docs/limits.md lists them."""

from __future__ import annotations

from .errors import Argument, InputError

MAX_ROWS = 10_000_000  # in an input layer
MAX_CELLS = 50_000_000  # its rows times the fields that are read
MAX_LOCATIONS = 2_000_000
MAX_STRATUM_CELLS = 50_000_000  # locations times strata, categories or data sets
MAX_ADJACENT_PAIRS = 10_000_000  # neighbours by boundaries or by triangulation
MAX_VERTICES = {"queen": 50_000_000, "rook": 20_000_000}  # of polygons whose neighbours are sought
MAX_LINKS = 30_000_000  # neighbours by distance, summed over the locations
MAX_SMOOTHED_LOCATIONS = 200_000  # towards neighbours
MAX_CATEGORIES = 100  # of the ordinal and multinomial models
MAX_DATA_SETS = 100  # in one scan
MAX_TERMS = 200  # columns of a design matrix
MAX_DESIGN_CELLS = 100_000_000  # its rows times its columns
MAX_MORAN_LOCATIONS = 50_000  # beyond it Moran's I is computed on a sample
MAX_REGRESSION_BYTES = 6 * 10**9  # the memory that a regression may need on one thread
MAX_RESPONDENTS = 5_000_000  # rows of a survey, each of which takes about 700 bytes
MAX_JACKKNIFE_AREAS = 100_000  # sampled areas; the time grows with their square
MAX_POINTS = 5_000_000  # in a point pattern
MAX_GRID_CELLS = 5_000_000  # over the study area's bounding box
MAX_DIVISIONS = 200  # cells a side, in a series of grids
MAX_QUADRAT_COUNT = 100_000  # in one cell, when fitting distributions
MAX_SPECIES = 1_000
MAX_SITE_RECORDS = 100_000_000  # species times sites
MAX_PERIODS = 40_000  # a century of days
MAX_RUNS = 5_000_000  # time spans that a cluster can have
MAX_SPACE_TIME_CELLS = 50_000_000  # places times the periods that a cluster can reach
MAX_PERMUTED_CASES = 100_000_000
MAX_CASES_IN_BATCHES = 5_000_000
MAX_SATSCAN_FILE_BYTES = 100_000_000  # a line takes about 500 bytes once it is read
WORKER_BYTES = 2 * 10**9  # what the tasks on all threads take together; past it, fewer threads work


def check_rows(count: int, layer: str) -> None:
    if count > MAX_ROWS:
        raise InputError(
            '"{layer}" has {count:,} rows, and the limit is {limit:,}. Reduce them: filter the layer, or sum its rows '
            "by location first.",
            layer=layer,
            count=count,
            limit=MAX_ROWS,
        )


def check_cells(rows: int, fields: int, layer: str) -> None:
    if rows * fields > MAX_CELLS:
        raise InputError(
            '"{layer}" has {rows:,} rows of {fields:,} fields to read, and the limit is {limit:,} cells. Filter the '
            "layer, or use fewer fields.",
            layer=layer,
            rows=rows,
            fields=fields,
            limit=MAX_CELLS,
        )


def check_locations(count: int) -> None:
    if count > MAX_LOCATIONS:
        raise InputError(
            "There are {count:,} locations, and the limit is {limit:,}. Reduce them: count the rows into areas, "
            "or analyse one region at a time.",
            count=count,
            limit=MAX_LOCATIONS,
        )


def check_links(count: int) -> None:
    if count > MAX_ADJACENT_PAIRS:
        raise InputError(
            "There are more than {limit:,} pairs of neighbours, which is the limit. Reduce the tolerance, or merge "
            "the features that lie on top of each other.",
            limit=MAX_ADJACENT_PAIRS,
        )


def check_vertices(count: int, rule: str) -> None:
    if count > MAX_VERTICES[rule]:
        raise InputError(
            "The polygons have {count:,} vertices, and the limit is {limit:,}. Simplify them, or choose Delaunay "
            "neighbours.",
            count=count,
            limit=MAX_VERTICES[rule],
        )


def check_smoothed_locations(count: int) -> None:
    if count > MAX_SMOOTHED_LOCATIONS:
        raise InputError(
            "There are {count:,} locations, and the limit for smoothing towards neighbours is {limit:,}. Analyse one "
            "region at a time, or set {setting} to the whole map.",
            count=count,
            limit=MAX_SMOOTHED_LOCATIONS,
            setting=Argument("smoothing"),
        )


def check_strata(locations: int, strata: int) -> None:
    if locations * strata > MAX_STRATUM_CELLS:
        raise InputError(
            "There are {strata:,} categories at each of {locations:,} locations, and the limit is {limit:,} in all. "
            "Reduce them: use fewer fields, or merge categories, as ages are merged into groups.",
            strata=strata,
            locations=locations,
            limit=MAX_STRATUM_CELLS,
        )


def check_categories(count: int) -> None:
    if count > MAX_CATEGORIES:
        raise InputError(
            "{field} has {count:,} categories, and the limit is {limit:,}. Merge some of them or, for measurements, "
            "use the normal model.",
            field=Argument("categories"),
            count=count,
            limit=MAX_CATEGORIES,
        )


def check_data_sets(count: int) -> None:
    if count > MAX_DATA_SETS:
        raise InputError(
            "{field} makes {count:,} data sets, and the limit is {limit:,}. Check the field, or merge some of them.",
            field=Argument("models"),
            count=count,
            limit=MAX_DATA_SETS,
        )


def check_space_time_cells(places: int, periods: int) -> None:
    if places * periods > MAX_SPACE_TIME_CELLS:
        raise InputError(
            "There are {places:,} places by {periods:,} dates or periods, and the limit is {limit:,} in all. Count "
            "the rows into areas, use longer periods, or shorten the study period.",
            places=places,
            periods=periods,
            limit=MAX_SPACE_TIME_CELLS,
        )
