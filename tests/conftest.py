import importlib.util
import os

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

# EPANET 2.3 must load before the 2.2 library, which has the same name. It has no wheel for Windows.
if os.name != "nt":
    import epanet.toolkit  # noqa: F401
import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=25, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


if importlib.util.find_spec("pytest_qgis") is None:

    @pytest.fixture(scope="session")
    def qgis_app():
        pytest.skip("needs QGIS")

    @pytest.fixture(scope="session")
    def qgis_processing(qgis_app):
        pass


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    import waterloss

    plugin = waterloss.classFactory(None)
    plugin.initProcessing()
    yield plugin.provider
    plugin.unload()


@pytest.fixture
def toolbox(provider):
    from support.toolbox import Toolbox

    return Toolbox()
