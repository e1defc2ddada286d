import pytest

from waterloss.core.hydraulics import toolkit
from waterloss.core.hydraulics.engine import fast_engine, wntr_engine


@pytest.fixture(autouse=True, params=[fast_engine, wntr_engine], ids=["2.3", "2.2"])
def engine(request, monkeypatch):
    """Every test here runs on both libraries that a user may have."""
    if (library := request.param()) is None:
        pytest.skip("needs epanet-plus")
    monkeypatch.setattr(toolkit, "load_engine", lambda: library)
    return library
