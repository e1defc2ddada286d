import pytest

from waterloss.benchmarks.accuracy.tracking import town


@pytest.fixture(scope="session")
def made():
    return town(1, districts=8, months=14, most=70)
