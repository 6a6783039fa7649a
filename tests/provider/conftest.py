import gc

import pytest
from qgis.core import QgsAbstractFeatureSource, QgsFeatureIterator, QgsMapLayer, QgsProcessingContext
from qgis.PyQt import sip

import hotspotstats


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    """The plugin, started as `qgis_process` starts it."""
    loaded = hotspotstats.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    close_remaining_layers()


def close_remaining_layers():
    """A layer that outlives QGIS crashes the process, and the exception of a refused run keeps its layers alive."""
    gc.collect()
    remaining = [thing for thing in gc.get_objects() if issubclass(type(thing), sip.simplewrapper)]
    for kind in (QgsFeatureIterator, QgsAbstractFeatureSource, QgsProcessingContext, QgsMapLayer):
        for thing in remaining:
            if isinstance(thing, kind) and not sip.isdeleted(thing) and sip.ispyowned(thing):
                sip.delete(thing)
