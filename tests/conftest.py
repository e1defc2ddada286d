import os

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import epanet.toolkit  # noqa: F401  EPANET 2.3 must load before the 2.2 library, which has the same name.
import pytest
from hypothesis import HealthCheck, settings

from support.toolbox import Toolbox

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=25, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    import waterloss

    plugin = waterloss.classFactory(None)
    plugin.initProcessing()
    yield plugin.provider
    plugin.unload()


@pytest.fixture
def toolbox(provider):
    return Toolbox()
