import sys
from importlib.machinery import EXTENSION_SUFFIXES

import numpy as np
import pytest

from support.chain import chain
from support.data import shared
from waterloss.core.hydraulics import engine, toolkit
from waterloss.core.hydraulics.simulation import simulate
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress

pytestmark = pytest.mark.skipif(engine.fast_engine() is None, reason="needs epanet-plus")
choose = engine.load_engine.__wrapped__


def on_both(monkeypatch, network):
    for library in (engine.fast_engine(), engine.wntr_engine()):
        monkeypatch.setattr(toolkit, "load_engine", lambda library=library: library)
        yield simulate(network, Progress())


def test_the_faster_library_is_taken_unless_the_user_says_otherwise(monkeypatch):
    monkeypatch.delenv("WATERLOSS_EPANET", raising=False)
    assert choose().in_bulk
    monkeypatch.setenv("WATERLOSS_EPANET", "2.2")
    assert not choose().in_bulk


@pytest.mark.parametrize("version", [engine.FAST_VERSION, "9.9"])
def test_a_broken_or_untested_copy_is_passed_over(tmp_path, monkeypatch, version):
    (tmp_path / engine.FAST_FOLDER / f"epanet_plus-{version}.dist-info").mkdir(parents=True)
    (tmp_path / engine.FAST_FOLDER / f"epanet{EXTENSION_SUFFIXES[0]}").write_text("not a library")
    monkeypatch.setattr(sys, "path", [str(tmp_path)])
    assert engine.fast_engine() is None


@pytest.mark.parametrize("name", ["CTOWN", "L-TOWN"])
def test_both_libraries_give_the_same_leaking_day(monkeypatch, name):
    network = read_model(shared(f"data/inp/{name}.inp"), Progress()).with_options(duration_s=86400)
    fast, slow = on_both(monkeypatch, network.with_(pipes=network.pipes.assign(leak_coeff=0.003)))
    assert fast.leak_lps.sum() == pytest.approx(slow.leak_lps.sum(), rel=2e-4)
    assert fast.mean_pressure_m == pytest.approx(slow.mean_pressure_m, abs=0.01)


def test_each_library_s_surplus_is_what_it_delivers(monkeypatch):
    # The last customer is short, so the others, with 1,000 m to spare, get the surplus.
    network = chain([-950] * 9 + [45]).with_options(demand_model="pda", required_pressure_m=10.0)
    network = network.with_(demands={"junction_id": network.junctions["id"], "demand_lps": 0.001})
    for summary in on_both(monkeypatch, network):
        surplus_lps = np.sum(summary.demand_lps[:9] - 0.001)
        assert summary.supply_lps.sum() == pytest.approx(summary.demand_lps.sum(), abs=0.05 * surplus_lps)
