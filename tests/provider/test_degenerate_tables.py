"""Every algorithm answers a degenerate table with a result or with a message, and never with a traceback."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from qgis.core import QgsApplication, QgsProcessingException

from support.processing import layer, run
from tools.seeded_runs import ONE_RUN_EACH, Data

QUICK = {"SIMULATIONS": 9, "BOOTSTRAPS": 0, "BANDWIDTH": None, "END_DATE": None}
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


def spoiled(draw, names, rows, polygons):
    """A layer with these fields, in which most columns are sound."""
    columns = {}
    for position, name in enumerate(names):
        if "date" in name.lower():
            step = draw(st.sampled_from([0, 1, 1, 1]))
            columns[name] = [f"20{20 + step * row // 6}-{1 + step * row % 12:02}-15" for row in range(rows)]
        else:
            spoil = SPOILED_VALUES[draw(st.sampled_from(["kept"] * 8 + list(SPOILED_VALUES)))]
            sound = names[name]
            columns[name] = [spoil(row, sound(row, position)) for row in range(rows)]
    place = SPOILED_PLACES[draw(st.sampled_from(["apart"] * 3 + list(SPOILED_PLACES)))]
    points = [place(row) for row in range(rows)]
    square = "POLYGON (({0} {1}, {2} {1}, {2} {3}, {0} {3}, {0} {1}))"
    shapes = [xy and square.format(*xy, xy[0] + 1000, xy[1] + 1009) for xy in points] if polygons else points
    made = layer(
        columns or {"id": range(rows)}, [shapes[0] or (square.format(0, 0, 1, 1) if polygons else (0, 0)), *shapes[1:]]
    )
    if shapes[0] is None:  # the layer keeps its type of geometry
        made.dataProvider().changeGeometryValues({1: type(next(made.getFeatures()).geometry())()})
    return made


def sound_values(parameter):
    if "ID" in parameter.split("_") or parameter == "AREA_FIELD":
        return lambda row, position: 1 + row
    if "POPULATION" in parameter or parameter in ("EXPOSURE_FIELD", "SAMPLE_SIZE_FIELD"):
        return lambda row, position: 100 + 7 * row
    if parameter == "ESTIMATE_FIELD":
        return lambda row, position: (1 + row * row % 7) / 10
    return lambda row, position: 1 + (row + position) ** 2 * (position + 2) % 11


@st.composite
def degenerate_runs(draw, name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{name}")
    values = {key: QUICK.get(key, value) for key, value in ONE_RUN_EACH[name].items()}
    rows = draw(st.sampled_from([1, 2, 3, 6, 16, 16, 16, 16]))
    for key in [key for key, value in values.items() if isinstance(value, Data)]:
        fields = {}
        for each in algorithm.parameterDefinitions():
            if each.type() == "field" and each.parentLayerParameterName() == key and values.get(each.name()):
                chosen = values[each.name()]
                fields |= dict.fromkeys([chosen] if isinstance(chosen, str) else chosen, sound_values(each.name()))
        values[key] = spoiled(draw, fields, rows, values[key].file.endswith(".gpkg"))
    for each in algorithm.parameterDefinitions():
        if each.type() == "enum" and each.name() not in values and draw(st.integers(0, 3)) == 3:
            values[each.name()] = draw(st.integers(0, len(each.options()) - 1))
    return values, [each.name() for each in algorithm.destinationParameterDefinitions()]


@pytest.mark.parametrize("name", sorted(ONE_RUN_EACH.keys() - {"importsatscan"}))  # which reads no table
@settings(max_examples=12, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@given(data=st.data())
def test_a_degenerate_table_gives_a_result_or_a_message(name, data):
    values, outputs = data.draw(degenerate_runs(name))
    try:
        result = run(name, *outputs, **values)
    except QgsProcessingException as error:
        assert "Traceback" not in str(error) and len(str(error)) > 20, str(error)
    else:
        assert not any("Traceback" in warning for warning in result.warnings)
        assert set(outputs) <= set(result.results)
