import numpy as np
import pytest

from hotspotstats.algorithms.scan import Poisson, circular_scan, elliptic_scan


def made_up(seed):
    generator = np.random.default_rng(seed)
    return generator.random((30, 2)), Poisson(generator.poisson(5, 30), generator.integers(50, 150, 30)), generator


@pytest.mark.parametrize("scan", [circular_scan, elliptic_scan])
@pytest.mark.parametrize("overlap", ["none", "centres"])
@pytest.mark.parametrize("geographic", [False, True])
def test_a_grid_of_the_locations_themselves_changes_nothing(scan, overlap, geographic):
    xy, model, _ = made_up(1)
    options = {"overlap": overlap, "geographic": geographic, "simulations": 19}
    plain, gridded = scan(xy, model, **options), scan(xy, model, centres=xy, **options)
    assert gridded.null_maxima == pytest.approx(plain.null_maxima)
    assert [c.members.tolist() for c in gridded.clusters] == [c.members.tolist() for c in plain.clusters]


def test_circles_grow_from_the_grid_points_only():
    xy, model, generator = made_up(2)
    grid, best = generator.random((3, 2)) * 2, 0
    for point in grid:
        order = np.argsort(np.hypot(*(xy - point).T))
        c, e, total = model.cases[order].cumsum(), model.expected[order].cumsum(), model.cases.sum()
        c, e = (values[(e <= total / 2) & (c > e)] for values in (c, e))
        best = (c * np.log(c / e) + (total - c) * np.log((total - c) / (total - e))).max(initial=best)
    cluster = circular_scan(xy, model, centres=grid, simulations=0).clusters[0]
    assert cluster.llr == pytest.approx(best)
    assert cluster.window.centre == -1
    assert [cluster.window.x, cluster.window.y] in grid.tolist()


def test_a_grid_out_of_reach_finds_nothing():
    xy, model, _ = made_up(3)
    assert circular_scan(xy, model, centres=[(50, 50)], max_radius=0.1, simulations=9).clusters == ()
