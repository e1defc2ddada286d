"""Against the cases of Jalili Ghazizadeh and Shahrouzi (2018), on a chain that stands in for their networks."""

import numpy as np
import pytest

from support import epanet23
from support.data import ROOT
from support.hillside import FACTORS, TANK, Hillside, chain
from support.toolbox import rows


@pytest.fixture
def study(toolbox):
    return lambda model, **values: toolbox.run(
        "householdtanks", MODEL=model, OUTPUT="memory:", HEADS="memory:", **values
    )


@pytest.mark.parametrize(
    ("before_m", "position", "after_m", "reduction_pct"),
    [(50, "roof", 32.6, 46.8), (50, "ground", 21.6, 74.0), (39, "roof", 29.6, 33.0), (39, "ground", 18.6, 68.7)],
)
def test_the_four_worked_rows(study, tmp_path, before_m, position, after_m, reduction_pct):
    result = study(chain(tmp_path, before_m), POSITION=position)
    assert rows(result["HEADS"]).after_m[0] == pytest.approx(after_m, abs=0.06)
    assert result["REDUCTION_PCT"] == pytest.approx(reduction_pct, abs=0.06)
    assert result["SAVING_M3D"] is None


def test_storage_is_the_range_of_the_mass_curve(study, toolbox, tmp_path):
    result = study(chain(tmp_path, 50), HOUSEHOLD_USE=800, REPORT=tmp_path / "report.html")
    # The peak draws twice the mean for six hours: a quarter of the day's use.
    assert result["STORAGE_L"] == pytest.approx(200)
    assert list(rows(result["OUTPUT"]).storage_l) == pytest.approx([200] * 14)
    assert "tanks-under-register" in toolbox.codes
    assert "under-registration" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("share_pct", "peak"), [(0, 2.0), (50, 1.5)])
def test_those_without_a_tank_keep_their_pressure(study, tmp_path, share_pct, peak):
    result = study(chain(tmp_path, 50), POSITION="ground", SHARE_PCT=share_pct)
    assert 50 - result["HEAD_DROP_M"] == pytest.approx(26 + 24 * (peak / 2) ** 1.852, abs=0.03)


def test_a_leaky_model_with_a_prv_agrees_with_epanet(study, tmp_path):
    hill = Hillside.of()
    result = study(hill.write(tmp_path), REPORT=tmp_path / "report.html")
    heads = rows(result["HEADS"]).set_index("id").after_m
    text = hill.text().replace(" ".join(map(str, FACTORS)), "1").replace("PRV 50", f"PRV {heads['V']}")
    (tmp_path / "flat.inp").write_text(text.replace("R 110", f"R {heads['R']}"))
    before, after = epanet23.solve(tmp_path / "hillside.inp"), epanet23.solve(tmp_path / "flat.inp")
    saved_m3d = before.volume_m3(before.pipe_leak_lps) - after.volume_m3(after.pipe_leak_lps)
    pipes = rows(result["OUTPUT"]).set_index("id")
    assert after.pressure_m.filter(regex=r"^[ab]\d").min().min() == pytest.approx(26, abs=0.03)
    assert list(pipes.saving_m3d) == pytest.approx(list(saved_m3d[pipes.index]), rel=0.005, abs=1e-3)
    assert result["REDUCTION_PCT"] == pytest.approx(
        100 * saved_m3d.sum() / before.volume_m3(before.leak_lps).sum(), 0.005
    )


def test_separate_systems_fall_by_their_own_amounts(study, tmp_path):
    other = "[RESERVOIRS]\nhigh 90\n[JUNCTIONS]\nfar 0 1\n[PIPES]\nq high far 1 300 120"
    heads = rows(study(chain(tmp_path, 50, other))["HEADS"]).set_index("id").after_m
    assert heads.to_dict() == pytest.approx({"n0": 32.65, "high": 26}, abs=0.03)


def test_a_low_customer_who_does_not_follow_the_source_does_not_hold_it_up(study, tmp_path):
    behind_a_valve = "[JUNCTIONS]\nlow 0 0.0001\n[VALVES]\nV n1 low 100 PRV 25.98"
    result = study(chain(tmp_path, 50, behind_a_valve), LOWER_VALVES=False)
    assert 50 - result["HEAD_DROP_M"] == pytest.approx(32.65, abs=0.03)


def test_a_service_reservoir_must_still_fill(study, tmp_path):
    hill = Hillside.of()
    drop_m = study(hill.write(tmp_path, TANK))["HEAD_DROP_M"]
    text = hill.text(TANK).replace(" ".join(map(str, FACTORS)), "1").replace("PRV 50", f"PRV {50 - drop_m}")
    (tmp_path / "flat.inp").write_text(text)
    assert epanet23.solve(tmp_path / "flat.inp").pressure_m["T"].iloc[-1] == pytest.approx(3, abs=0.03)


def test_a_model_without_a_pattern_is_questioned(study, toolbox):
    result = study(ROOT / "examples/tabriz.inp")
    assert "demand-without-peak" in toolbox.codes
    assert np.isclose(result["STORAGE_L"], 0)


def test_tanks_are_credited_only_beyond_a_valve_alone(study, toolbox, tmp_path):
    model = Hillside.of().write(tmp_path)
    prices = {"TANK_COST": 100, "ENERGY_PRICE": 0.2, "WATER_VALUE": 1, "DISCOUNT_PCT": 0, "YEARS": 10}
    result = study(model, POSITION="ground", REPORT=tmp_path / "report.html", **prices)
    none = study(model, SHARE_PCT=0)
    assert result["VALVE_SAVING_M3D"] == pytest.approx(none["SAVING_M3D"], rel=1e-3)
    assert none["ADDED_M3D"] == pytest.approx(0, abs=0.01)
    assert 0 < result["ADDED_M3D"] == pytest.approx(result["SAVING_M3D"] - none["SAVING_M3D"], rel=1e-3)
    use_m3d = 86.4 * sum(junction[1] for junction in Hillside.of().junctions.values())
    yearly = 365 * (result["ADDED_M3D"] - 0.2 * use_m3d * 26 * 9.80665 / 3600 / 0.3)
    assert result["NPV"] == pytest.approx(10 * yearly - 100 * use_m3d / 0.6, rel=1e-3)


def test_with_no_spare_pressure_the_tanks_earn_all_of_it(study, tmp_path):
    result = study(chain(tmp_path, 50))
    assert result["ADDED_PCT"] == pytest.approx(46.8, abs=0.1)
