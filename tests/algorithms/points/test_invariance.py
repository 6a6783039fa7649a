"""Nothing but the pattern and the seed decides a result."""

import pickle
from concurrent.futures import Executor, Future

import numpy as np
import pytest
import shapely

from hotspotstats.algorithms import Cancelled, Progress, points
from support.patterns import LAKE_AND_ISLAND, pattern

SQUARE = shapely.box(0, 0, 1, 1)
PINES = pattern("japanesepines")  # rounded to 0.01, so that many lie on the edges of cells
SHORE = points.simulate_points(LAKE_AND_ISLAND, 90).xy
DISTRICTS = np.array([shapely.box(x, y, x + 7, y + 5) for x in (0, 7) for y in (0, 5)])


def run(method, xy, area, settings, move=lambda xy: xy, order=slice(None), **more):
    inputs = [xy[::2], xy[1::2]] if method in (points.cross_nearest_neighbour, points.quadrat_association) else [xy]
    settings = {"simulations": 120, **settings, **more}
    if settings.get("baseline"):
        settings["baseline"] = points.Baseline(shapely.transform(DISTRICTS, move)[order], np.array([1, 2, 3, 4])[order])
    return method(*(move(part)[order] for part in inputs), shapely.transform(area, move), **settings)


CASES = pytest.mark.parametrize(
    "case",
    [
        (points.quadrat_test, PINES, SQUARE, {"columns": 10, "rows": 5}),
        (points.quadrat_test, PINES, SQUARE, {"columns": 2, "rows": 2}),
        (points.quadrat_test, PINES, None, {}),
        (points.quadrat_test, SHORE, LAKE_AND_ISLAND, {"cell_shape": "hexagon"}),
        (points.quadrat_test, SHORE, LAKE_AND_ISLAND, {"baseline": True}),
        (points.quadrat_association, PINES, SQUARE, {}),
        (points.nearest_neighbour, PINES, None, {}),
        (points.nearest_neighbour, SHORE, LAKE_AND_ISLAND, {}),
        (points.nearest_neighbour, SHORE, LAKE_AND_ISLAND, {"baseline": True}),
        (points.cross_nearest_neighbour, SHORE, LAKE_AND_ISLAND, {}),
        (points.cross_nearest_neighbour, PINES, SQUARE, {"null_model": "labelling", "hypothesis": "one_way"}),
        (points.cross_nearest_neighbour, PINES, SQUARE, {"null_model": "toroidal"}),
        (points.cross_nearest_neighbour, SHORE, LAKE_AND_ISLAND, {"null_model": "random_b", "baseline": True}),
    ],
)


class Pickling(Executor):
    """As a cluster would, it runs a copy of the job."""

    def submit(self, job, *arguments):
        job, arguments, future = *pickle.loads(pickle.dumps((job, arguments))), Future()
        future.set_result(job(*arguments))
        return future


@CASES
def test_origin_units_row_order_and_executor_change_nothing(case):
    plain = run(*case)
    shifted = run(*case, move=lambda xy: xy + 1e6)
    assert shifted.replicates == pytest.approx(plain.replicates, rel=1e-5)
    for other in (shifted, run(*case, move=lambda xy: xy * 3.28)):
        assert np.ptp([getattr(result, "tails", result).p_value for result in (plain, other)]) < 1e-9
    with Pickling() as executor:
        assert (
            run(*case, order=slice(None, None, -1), executor=executor).replicates.tolist() == plain.replicates.tolist()
        )


@CASES
def test_a_run_can_be_cancelled(case):
    with pytest.raises(Cancelled):
        run(*case, progress=Progress(cancelled=lambda: True))
