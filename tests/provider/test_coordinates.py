"""Any CRS is measured in metres, and coordinates that cannot be right are named."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hotspotstats.algorithms.geometry.projection import EqualArea
from support.processing import layer, refusal, run

CASES = [30, 25, 3, 4, 2, 5]
LINE = np.array([[0, 0], [1, 0], [3, 1], [6, 0], [10, 2], [15, 0]], dtype=float)
UTM = 1000 * LINE + [500_000, 4_500_000]


def scan(geometries, crs="EPSG:32618", call=run, cases=CASES, **more):
    places = layer({"id": list("ABCDEF"), "cases": cases, "people": [100] * 6}, geometries, crs)
    fields = {"ID_FIELD": "id", "CASES_FIELD": "cases", "POPULATION_FIELD": "people", "SIMULATIONS": 19}
    return call("spatialscan", *(["CLUSTERS"] if call is run else []), INPUT=places, **fields | more)


@pytest.mark.parametrize(
    ("crs", "xy", "metres"),
    [
        ("EPSG:32618", UTM, 1000),
        ("EPSG:2264", 1000 * LINE + [2e6, 7e5], 304.8006),
        ("EPSG:4326", LINE / 100 + [10, 60], 555.975),
        ("EPSG:4326", (LINE / 100 + [179.995, 0] + 180) % 360 - 180, 1111.95),
        ("EPSG:4807", (LINE / 100 + [10, 60]) / 0.9, 555.975),
        ("EPSG:3857", 1000 * LINE + [0, 8_399_737.89], 499.44),
        (None, LINE, 1),
    ],
)
def test_a_radius_is_in_metres(crs, xy, metres):
    cluster = scan(xy, crs).rows("CLUSTERS")[0]
    assert (cluster["members"], cluster["radius"]) == ("A, B", pytest.approx(metres, rel=1e-5))


@settings(max_examples=8)
@given(st.permutations(range(6)), st.sampled_from([1e-3, 1, 50]), st.integers(0, 10**6))
def test_row_order_units_and_origin_change_no_result(order, scale, shift):
    def figures(result):
        return [(row["llr"], row["p_value"], row["n_locs"]) for row in result.rows("CLUSTERS")]

    cases = np.array([9, 7, 3, 4, 2, 8])
    assert figures(scan(LINE[order] * scale + shift, None, cases=cases[order])) == figures(
        scan(LINE, None, cases=cases)
    )


@pytest.mark.parametrize(
    "shape",
    [
        "POINT ZM ({x} {y} 5 6)",
        "MULTIPOINT (({west} {y}), ({east} {y}))",
        "CURVEPOLYGON (CIRCULARSTRING ({west} {y}, {east} {y}, {west} {y}))",
        "POLYGON Z (({west} {south} 1, {east} {south} 1, {east} {north} 9, {west} {north} 1, {west} {south} 1))",
        "POLYGON (({west} {south}, {east} {north}, {east} {south}, {west} {north}, {west} {south}))",
    ],
)
def test_any_kind_of_geometry_stands_at_its_centroid(shape):
    shapes = [shape.format(x=x, y=y, west=x - 99, east=x + 99, south=y - 99, north=y + 99) for x, y in UTM]
    assert scan(shapes).rows("CLUSTERS")[0]["radius"] == pytest.approx(1000, abs=0.01)


def test_a_polygon_across_the_date_line_stays_there():
    def box(west, east):
        return f"(({west} 0, {east} 0, {east} 1, {west} 1, {west} 0))"

    shapes = [f"MULTIPOLYGON ({box(179, 180)}, {box(-180, -179)})"]
    shapes += [f"MULTIPOLYGON ({box(west, west + 1)})" for west in (-179, 170, 168, 166, 164)]
    assert scan(shapes, "EPSG:4326").rows("CLUSTERS")[0]["members"] == "A, B"


@pytest.mark.parametrize(("last", "word"), [(None, "no geometry"), ((0, 0), "(0, 0)")])
def test_a_feature_without_a_real_position_is_named_or_skipped(last, word):
    message = scan([*UTM[:5], last], call=refusal)
    assert word in message and "(F)" in message
    assert scan([*UTM[:5], last], MISSING_VALUES=1).column("hotspot")[5] is None


def test_impossible_degrees_are_refused():
    assert "Assign Projection" in scan(UTM, "EPSG:4326", refusal)
    assert "swapped" in scan(np.add(LINE, [-7, 112]), "EPSG:4326", refusal)


def test_doubtful_coordinates_are_warned_of():
    assert scan(np.add(LINE, [-79, 35])).warned("look like degrees")
    assert scan(UTM[:, ::-1]).warned("swapped")
    assert not scan(UTM).warned("CRS")


def test_the_local_plane_is_projs_lambert_projection():
    from qgis.core import QgsCoordinateReferenceSystem as Crs
    from qgis.core import QgsCoordinateTransformContext

    from hotspotstats.processing_provider.reading.measure import reproject

    degrees, plane = np.array([[5.0, 50], [10, 52], [30, 70]]), EqualArea(np.array([10.0, 52]))
    sphere, lambert = (
        Crs.fromProj(f"{text} +R=6371008.8") for text in ("+proj=longlat", "+proj=laea +lat_0=52 +lon_0=10")
    )
    assert plane.forward(degrees) == pytest.approx(
        reproject(degrees, sphere, lambert, QgsCoordinateTransformContext()), abs=1e-3
    )
    assert plane.inverse(plane.forward(degrees)) == pytest.approx(degrees)
