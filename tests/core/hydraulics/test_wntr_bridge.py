"""Exports and the bridge, against WNTR reading and solving the original file. Run with -s to see the figures."""

import os
import re
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
import wntr

from support import epanet23
from support.assets import build, messy_town
from support.data import CASES, ROOT, shared
from waterloss.core.errors import InputError
from waterloss.core.hydraulics.export import exported
from waterloss.core.hydraulics.simulation import simulate
from waterloss.core.hydraulics.wntr_bridge import from_wntr, to_wntr
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress

pytestmark = pytest.mark.filterwarnings("ignore")
FILES = sorted(path.name for path in (ROOT.parent / "shared/data/inp").glob("*.inp") if path.name != "GOY.inp")
HOURS = {"BWSN_Network_2.inp": 1, "Net6.inp": 4, "L-TOWN.inp": 3, "MICROPOLIS_v1.inp": 8}


def heads_m(wn, folder, hours=24):
    duration_s = wn.options.time.duration
    if not os.environ.get("FULL_RUNS"):
        wn.options.time.duration = min(duration_s, hours * 3600)
    # The export asks for this, and keeps no file's own.
    wn.options.hydraulic.unbalanced, wn.options.hydraulic.unbalanced_value = "CONTINUE", 10
    wn.options.time.statistic, wn.options.quality.parameter = "NONE", "NONE"
    heads = wntr.sim.EpanetSimulator(wn).run_sim(str(folder / "run")).node["head"]
    wn.options.time.duration = duration_s
    return heads


def written(model, folder, version="2.2"):
    (path := folder / "out.inp").write_text(exported(model, Progress(), version).text, encoding="utf-8")
    return path


def opened(path):
    return wntr.network.WaterNetworkModel(str(path))


@pytest.fixture
def everything():
    return read_model(CASES / "everything.inp", Progress())


@pytest.mark.parametrize("name", FILES or ["Net1.inp"])
def test_wntr_gives_the_same_heads_after_export_and_across_the_bridge(tmp_path, name):
    source, hours = shared(f"data/inp/{name}"), HOURS.get(name, 24)
    model = read_model(source, Progress())
    try:
        original = opened(source)
    except Exception:
        # What WNTR cannot read as its author wrote it, it reads as we write it.
        assert opened(written(model, tmp_path)).num_pipes == len(model.pipes)
        return
    expected = heads_m(original, tmp_path, hours)
    ways = {
        "export": opened(written(model, tmp_path, "2.3")),
        "to_wntr": to_wntr(model),
        "from_wntr": to_wntr(from_wntr(opened(source))),
    }
    worst_m = {}
    for way, wn in ways.items():
        heads = heads_m(wn, tmp_path, hours)
        assert list(heads.index) == list(expected.index)
        worst_m[way] = np.abs(heads[expected.columns] - expected).to_numpy().max()
    print(f"{name}, {expected.index[-1] / 3600:g} h:", *(f"{way} {gap:.5f} m" for way, gap in worst_m.items()))
    assert max(worst_m.values()) <= 0.01


@pytest.mark.parametrize("hour", [0, 0.5, 3, 12, 12.5, 23.75])
def test_every_reader_takes_the_same_starting_clock(everything, tmp_path, hour):
    path = written(everything.with_options(start_clock_s=int(hour * 3600)), tmp_path)
    clocks = [opened(path).options.time.start_clocktime, read_model(path, Progress()).options.start_clock_s]
    epanet23.solve(path, 0, lambda project: clocks.append(epanet23.en.gettimeparam(project, epanet23.en.STARTTIME)))
    assert clocks == [hour * 3600] * 3


def test_a_constant_demand_does_not_take_the_pattern_named_1(everything, tmp_path):
    renamed = everything.with_(
        patterns=everything.patterns.replace({"day": "1"}), demands=everything.demands.replace({"day": "1"})
    )
    expected = heads_m(to_wntr(everything), tmp_path)
    assert np.abs(heads_m(to_wntr(renamed), tmp_path) - expected).to_numpy().max() < 1e-4
    theirs = epanet23.solve(written(renamed, tmp_path)).head_m
    assert np.abs(theirs.loc[expected.index, expected.columns] - expected).to_numpy().max() < 0.01


def test_a_built_model_comes_back_with_its_ids_zones_materials_and_crs():
    layers = messy_town(1)
    model = build(layers.pop("PIPES")[:-1], **layers, tolerance_m=1, elevation=20, trace_zones=True).network
    back = from_wntr(to_wntr(model))
    kept = model.pipes.iloc[pd.Index(model.pipes["id"]).get_indexer(back.pipes["id"])].reset_index(drop=True)
    assert len(kept) > 0.9 * len(model.pipes)
    assert back.crs == model.crs
    columns = ["id", "from_node", "to_node", "zone", "material", "year", "asset_id", "filled"]
    pd.testing.assert_frame_equal(back.pipes[columns], kept[columns], check_exact=True)


def test_a_model_made_in_wntr_without_coordinates_is_drawn_schematically():
    wn = wntr.network.WaterNetworkModel()
    wn.add_reservoir("works", 60)
    wn.add_junction("street", 0.004, elevation=10, demand_category="homes")
    wn.add_pipe("main", "works", "street", 900, 0.1, 120)
    model = from_wntr(wn, progress=(progress := Progress()))
    assert progress.codes == ["nodes-without-coordinates"]
    assert (model.demands.category[0], model.demands.demand_lps[0]) == ("homes", pytest.approx(4, rel=1e-4))
    ours_m = simulate(model, Progress()).mean_pressure_m[0] + 10
    assert ours_m == pytest.approx(wntr.sim.WNTRSimulator(wn).run_sim().node["head"].street.iloc[0], abs=0.01)


def test_a_wntr_leak_loses_the_same_water_here():
    wn = opened(ROOT / "examples/tabriz.inp")
    wn.get_node(name := wn.junction_name_list[10]).add_leak(wn, area=2e-4, start_time=0)
    progress = Progress()
    model = from_wntr(wn, progress=progress)
    theirs_lps = wntr.sim.WNTRSimulator(wn).run_sim().node["leak_demand"][name].iloc[0] * 1000
    assert "leaks-always-on" in progress.codes
    assert simulate(model, Progress()).leak_lps.sum() == pytest.approx(theirs_lps, rel=1e-3)


def test_what_wntr_would_misread_is_refused_or_named(everything):
    progress = Progress()
    exported(everything, progress)
    assert "needs-epanet-2-3" in progress.codes
    rules = everything.rules.copy()
    rules.loc[0, "attribute"] = "DEMAND"
    with pytest.raises(InputError, match="night"):
        to_wntr(everything.with_(rules=rules))
    with pytest.raises(InputError, match="read_model"):
        from_wntr("town.inp")


def test_a_2_2_file_follows_the_rules_of_the_desktop_program(everything, tmp_path):
    pipes = everything.pipes.assign(id=["main", "MAIN", "Main", "p4", "p5", "p6", "7"])
    valves = everything.valves.assign(id=["prv", "007"], status=["active", "open"])
    model = everything.with_(pipes=pipes, valves=valves)
    text = (path := written(model, tmp_path)).read_text("utf-8")
    ids = read_model(path, Progress()).link_ids
    assert ids.str.casefold().is_unique
    assert "007" not in ids
    assert {"7", "p4", "prv"} <= set(ids)
    assert re.search(r";PUMP:.*\nlift\t", text)
    assert re.search(r";VOLUME:.*\nbowl\t", text)
    assert not re.search(r"\[LEAKAGE|DISABLED|BACKFLOW", text)
    # Respelling depends on no other element.
    assert set(read_model(written(model.with_(pipes=pipes[::-1]), tmp_path), Progress()).link_ids) == set(ids)
    assert {"main", "MAIN", "007"} <= set(to_wntr(model).link_name_list)


def test_wntr_is_imported_only_when_it_is_needed():
    code = "import sys, waterloss.core.hydraulics.wntr_bridge; sys.exit('wntr' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT.parent, check=False).returncode == 0
