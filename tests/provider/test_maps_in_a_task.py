import time
from concurrent.futures import ThreadPoolExecutor

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsGeometry

from hotspotstats.ui.reports.blocks import Map
from hotspotstats.ui.reports.maps import draw_map
from hotspotstats.ui.results import Column, ResultLayer, Shapes
from hotspotstats.ui.styles import Look, Style, uniform


def test_maps_are_drawn_in_a_worker_thread_while_the_main_one_handles_events(qgis_app):
    points = [QgsGeometry.fromWkt(f"POINT ({step} {step})") for step in range(20)]
    shapes = Shapes(points, Qgis.WkbType.Point, QgsCoordinateReferenceSystem("EPSG:32119"))
    result = ResultLayer(
        "points", {Column("v", int, "", ""): range(20)}, shapes, [Style("", uniform(Look("a", "red")))]
    )
    with ThreadPoolExecutor(1) as thread:
        drawn = thread.submit(lambda: [draw_map(Map([result, result], ""), 60) for _ in range(60)])
        while not drawn.done():
            qgis_app.processEvents()
            time.sleep(0.02)
    assert [len(picture.legend) for picture in drawn.result()] == [2] * 60
