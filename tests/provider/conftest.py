import gc

import pytest

import hotspotstats


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    """The plugin, started as `qgis_process` starts it."""
    loaded = hotspotstats.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    gc.collect()  # a layer that outlives QGIS crashes the process
