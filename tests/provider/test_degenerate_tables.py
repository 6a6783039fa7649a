"""Every algorithm answers a degenerate table with a result or with a message, and never with a traceback."""

import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st
from qgis.core import QgsApplication, QgsGeometry, QgsProcessingException

from support.processing import layer, run
from tools.seeded_runs import ONE_RUN_EACH, Data

NAMES = sorted(ONE_RUN_EACH.keys() - {"importsatscan"})  # which reads no table
PLACES = 16
QUICK = {"THRESHOLD": 5, "MAX_POPULATION": 50, "SIMULATIONS": 9, "BOOTSTRAPS": 0, "BANDWIDTH": None, "END_DATE": None}
SPOILED_VALUES = {
    "kept": lambda row, value: value,
    "constant": lambda row, value: 5,
    "zero": lambda row, value: 0,
    "one nonzero": lambda row, value: int(row == 0),
    "missing": lambda row, value: None,
    "one missing": lambda row, value: value if row else None,
    "negative": lambda row, value: -value,
    "huge": lambda row, value: value * 1e15,
    "tiny": lambda row, value: value * 1e-300,
    "infinite": lambda row, value: value if row else float("inf"),
}
SPOILED_PLACES = {
    "apart": lambda row: (5e5 + 997 * (row % 4) + row, 45e5 + 1009 * (row // 4)),
    "together": lambda row: (5e5, 45e5),
    "in a line": lambda row: (5e5 + 1000 * row, 45e5),
    "nowhere": lambda row: None,
    "one somewhere": lambda row: None if row else (5e5, 45e5),
}


def sound_values(parameter, position):
    """A function of the row's number."""
    if "DATE" in parameter:
        return lambda row: f"202{row // 8 % 2}-12-{20 + row % 8}"
    if "ID" in parameter.split("_") or parameter == "AREA_FIELD":
        return lambda row: 1 + row % PLACES
    if "POPULATION" in parameter or parameter in ("EXPOSURE_FIELD", "SAMPLE_SIZE_FIELD"):
        return lambda row: 100 + 7 * (row % PLACES)
    if parameter == "ESTIMATE_FIELD":
        return lambda row: (1 + row * row % 7) / 10
    return lambda row: 1 + (row + position) ** 2 * (position + 2) % 11


def table(columns, points, polygons):
    square = "POLYGON (({0} {1}, {2} {1}, {2} {3}, {0} {3}, {0} {1}))"
    first, *rest = (xy and (square.format(*xy, xy[0] + 1000, xy[1] + 1009) if polygons else xy) for xy in points)
    made = layer(
        columns or {"id": range(len(points))}, [first or (square.format(0, 0, 1, 1) if polygons else (0, 0)), *rest]
    )
    if first is None:  # the layer keeps its type of geometry
        made.dataProvider().changeGeometryValues({1: QgsGeometry()})
    return made


def parameters(name, values=None, places=None, rows=PLACES):
    """Sound tables, but for the `values` that are spoiled, by position among the fields, and the `places`."""
    definitions = definitions_of(name)
    given = {key: QUICK.get(key, value) for key, value in ONE_RUN_EACH[name].items()}
    values, position = values or {}, 0
    for number, key in enumerate(key for key, value in given.items() if isinstance(value, Data)):
        count, columns = rows * (5 if key == "INPUT" and given.keys() & {"AREA_FIELD", "DATE_FIELD"} else 1), {}
        for each in definitions:
            if each.type() == "field" and each.parentLayerParameterName() == key and given.get(each.name()):
                for field in [given[each.name()]] if isinstance(given[each.name()], str) else given[each.name()]:
                    sound = sound_values(each.name(), position)
                    spoil = SPOILED_VALUES["kept" if "DATE" in each.name() else values.get(position, "kept")]
                    columns[field], position = [spoil(row, sound(row)) for row in range(count)], position + 1
        place = SPOILED_PLACES[(places or {}).get(number, "apart")]
        given[key] = table(columns, [place(row % PLACES) for row in range(count)], given[key].file.endswith(".gpkg"))
    return given


def definitions_of(name):
    return QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{name}").parameterDefinitions()


def run_whole(name, given):
    outputs = [each.name() for each in definitions_of(name) if each.isDestination()]
    result = run(name, *outputs, **given)
    assert not result.warned("Traceback")
    return result


@pytest.mark.parametrize("name", NAMES)
def test_the_tables_are_sound_until_they_are_spoiled(name):
    assert run_whole(name, parameters(name)).results


@pytest.mark.parametrize("name", NAMES)
@settings(max_examples=8, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@example(values=dict.fromkeys(range(9), "constant"), places={}, rows=PLACES, options={})
@example(values={}, places={0: "nowhere", 1: "nowhere"}, rows=PLACES, options={})
@given(
    values=st.dictionaries(st.integers(0, 4), st.sampled_from(list(SPOILED_VALUES)), max_size=2),
    places=st.dictionaries(st.integers(0, 1), st.sampled_from(list(SPOILED_PLACES)), max_size=1),
    rows=st.sampled_from([PLACES, PLACES, PLACES, 1, 2, 3, 6]),
    options=st.dictionaries(st.integers(0, 7), st.integers(0, 7), max_size=2),
)
def test_a_degenerate_table_gives_a_result_or_a_message(name, values, places, rows, options):
    choices = [each for each in definitions_of(name) if each.type() == "enum"]
    chosen = {each.name(): options[at] % len(each.options()) for at, each in enumerate(choices) if at in options}
    try:
        run_whole(name, parameters(name, values, places, rows) | chosen)
    except QgsProcessingException as error:
        assert "Traceback" not in str(error) and len(str(error)) > 20, str(error)
