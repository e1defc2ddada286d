"""Next month: what an update keeps, replaces and says."""

import shutil
import subprocess
import sys

import pandas as pd
import pytest

import waterloss as wl
from support.data import CASES
from support.studies import FIRSTS, bills, column, contents, customers, readings, squares, village
from waterloss.core.study.store import Study, keep


def codes(run):
    return {notice.code for notice in run.notices}


@pytest.fixture(scope="module")
def half_year(tmp_path_factory):
    path = tmp_path_factory.mktemp("half") / "study.gpkg"
    wl.track_losses(**village(6), output=path, target_pct=25)
    return path


@pytest.fixture
def study(half_year, tmp_path):
    return shutil.copy(half_year, tmp_path / "study.gpkg")


def test_in_one_part_in_two_or_twice_the_study_is_the_same(made, tmp_path):
    whole, parts = tmp_path / "whole.gpkg", tmp_path / "parts.gpkg"
    billing, inflow = made.inputs["billing"], made.inputs["inflow"]
    early, read = billing["to"] < "2023-08-20", inflow.date < "2023-08-20"
    wl.track_losses(**made.inputs, output=whole)
    expected = contents(whole)
    wl.track_losses(**{**made.inputs, "billing": billing[early], "inflow": inflow[read]}, output=parts)
    wl.track_losses(parts, billing=billing[~early], inflow=inflow[~read], output=parts)
    assert contents(parts) == expected
    again = wl.track_losses(whole, **made.inputs, output=whole)
    assert contents(whole) == expected
    assert not [notice for notice in again.notices if "restated" in notice.code or notice.code == "months-added"]


def test_single_months_in_any_order_give_the_same_study(tmp_path):
    days = pd.to_datetime(["2023-12-28", "2024-01-30", "2024-03-02", "2024-03-29", "2024-05-03"])
    whole, parts = tmp_path / "whole.gpkg", tmp_path / "parts.gpkg"
    totals = {"table_flow_values": "cumulative"}
    wl.track_losses(**village(billing=bills(days), inflow=readings(days)), **totals, output=whole)
    wl.track_losses(**village(billing=bills(days[1:3]), inflow=readings(days)[1:2]), **totals, output=parts)
    for month, rows in ((2, [2, 3]), (0, [0]), (3, [4])):
        wl.track_losses(parts, billing=bills(days[month : month + 2]), inflow=readings(days).iloc[rows], output=parts)
    assert contents(parts) == contents(whole)


def test_hourly_logs_in_two_parts_give_the_same_study(tmp_path):
    hours = pd.date_range("2023-11-01", "2024-02-29 23:00", freq="60min")
    log = pd.DataFrame({"A (L/s)": 2 + abs(hours.hour.to_numpy() - 12) / 7 + hours.day / 100}, hours)
    whole, parts = tmp_path / "whole.gpkg", tmp_path / "parts.gpkg"
    wl.track_losses(inflow=log, output=whole)
    wl.track_losses(inflow=log[:"2023-12-31"], output=parts)
    wl.track_losses(parts, inflow=log["2024-01-01":], output=parts)
    assert contents(parts) == contents(whole)


def test_corrections_replace_what_they_restate(study):
    log = readings(FIRSTS[:7])[3:4]
    log["B (m3)"] += 62
    run = wl.track_losses(study, billing=bills(FIRSTS[1:3], [0]).assign(volume_m3=58), inflow=log)
    assert column(run, "A", "billed_m3")["2024-02"] == pytest.approx(319)
    assert column(run, "B", "supplied_m3")["2024-03"] == pytest.approx(682)
    assert {"bills-restated", "readings-restated", "months-restated"} <= codes(run)


def test_a_reversal_and_its_new_bill_count_once_however_often_given(study):
    bill = bills(FIRSTS[1:3], [0])
    for _ in range(2):
        run = wl.track_losses(
            study, billing=pd.concat([bill.assign(volume_m3=-29), bill.assign(volume_m3=40)]), output=study
        )
        assert column(run, "A", "billed_m3")["2024-02"] == pytest.approx(301)


def test_customers_who_come_late_get_their_old_bills(study):
    assert "bills-unmatched" in codes(wl.track_losses(study, billing=bills(FIRSTS[:7], range(21)), output=study))
    run = wl.track_losses(study, customers=customers(21)[5:])
    assert column(run, "A", "billed_m3")["2024-01"] == pytest.approx(341)
    assert "bills-unmatched" not in codes(run)


def test_a_renamed_district_keeps_its_history(study):
    inflow = readings(North=12.5, B=20)[7:]
    run = wl.track_losses(study, zones=squares(["North", "B"]), billing=bills(FIRSTS[6:]), inflow=inflow)
    assert "zone-renamed" in codes(run)
    assert column(run, "North").tolist() == pytest.approx([20] * 12)
    assert set(run.months.zone) == {"North", "B"}


def test_a_redrawn_district_keeps_its_old_months_and_shows_no_change(study):
    inflow = readings(A=[12.5] * 6 + [21] * 6, B=[20] * 6 + [11.5] * 6)
    new = {"zones": squares(border=150), "billing": bills(FIRSTS[6:]), "inflow": inflow}
    run = wl.track_losses(study, **new, output=study)
    assert "zone-redrawn" in codes(run)
    assert (column(run, "A", "billed_m3")[["2024-06", "2024-09"]]).tolist() == pytest.approx([300, 450])
    assert run.changes.empty
    once = contents(study)
    wl.track_losses(study, **new, output=study)
    assert contents(study) == once
    corrected = wl.track_losses(study, zones=squares(border=150), redrawn="2020-01-01")
    assert column(corrected, "A", "billed_m3")["2024-06"] == pytest.approx(450)


def test_settings_and_other_tables_outlive_an_update(tmp_path):
    path, rows = tmp_path / "study.gpkg", pd.DataFrame({"what": ["moved"]})
    keep(path, {"panel": {"step": 2}}, {"corrections": rows, "scrap": rows})
    wl.track_losses(path, **village(6), target_pct=25, output=path)
    keep(path, tables={"scrap": None})
    run = wl.track_losses(path, billing=bills(FIRSTS[6:]), output=path)
    kept = Study(path)
    assert (kept.settings["panel"], kept.table("corrections").what[0], kept.has("scrap")) == (
        {"step": 2},
        "moved",
        False,
    )
    assert set(run.league.target_pct) == {25}


def test_a_failed_update_leaves_the_study_as_it_was(study):
    before = study.read_bytes()
    with pytest.raises(wl.InputError):
        wl.track_losses(study, billing=bills(FIRSTS[6:]), repairs=pd.DataFrame({"what": ["leak"]}), output=study)
    assert study.read_bytes() == before


DIES_WHILE_WRITING = """
import os
import waterloss as wl
from waterloss.core.study.store import Study

Study._write_rest = lambda *_: os._exit(9)
wl.track_losses("study.gpkg", billing="bills.csv", output="study.gpkg")
"""


def test_a_killed_update_leaves_the_study_as_it_was(study):
    before = study.read_bytes()
    bills(FIRSTS[6:]).to_csv(study.with_name("bills.csv"), index=False)
    process = subprocess.run([sys.executable, "-c", DIES_WHILE_WRITING], cwd=study.parent, stdin=subprocess.DEVNULL)
    assert (process.returncode, study.read_bytes()) == (9, before)
    assert wl.track_losses(study, inflow=readings(), output=study).last_month == "2024-12"


def test_a_study_of_format_1_opens_and_goes_on(tmp_path):
    """The file is frozen: never write it again."""
    study = shutil.copy(CASES / "study-1.gpkg", tmp_path)
    assert Study(study).table("months").nrw_pct.tolist() == pytest.approx([20] * 6 + [50] * 6)
    run = wl.track_losses(study, billing=bills(FIRSTS[5:]), inflow=readings()[7:], output=study)
    assert run.months.nrw_pct.tolist() == pytest.approx([20] * 12 + [50] * 12)
    assert (set(run.league.target_pct), len(run.savings), len(run.pipe_losses)) == ({25}, 1, 1)
    assert "bills-restated" not in codes(run)


def hourly(first, last, **flows):
    """Each column wavers about its mean."""
    hours = pd.date_range(first, f"{last} 23:00", freq="60min", name="time")
    return pd.DataFrame({name: mean * (0.9 + hours.hour.to_numpy() % 2 / 5) for name, mean in flows.items()}, hours)


@pytest.mark.parametrize("title", ["Flows (m3/h)", "Flows (m3/h) and pressures (bar)"])
@pytest.mark.parametrize("given", [{}, {"zones": squares()}], ids=["no zones", "zones"])
def test_a_unit_in_the_title_of_a_log_is_kept(tmp_path, title, given):
    (file := tmp_path / "log.csv").write_text(f"{title}\n\n" + hourly("2024-01-01", "2024-01-31", A=10).to_csv())
    run = wl.track_losses(inflow=file, **given)
    assert column(run, "A", "supplied_m3d")["2024-01"] == pytest.approx(240, rel=1e-3)


def test_each_meter_takes_the_unit_of_the_title_that_suits_it_unless_it_is_listed_with_one(tmp_path):
    log = hourly("2024-01-01", "2024-01-31", M1=10, M2=10, P=3)
    (file := tmp_path / "log.csv").write_text("Flows (m3/h) and pressures (bar)\n\n" + log.to_csv())
    meters = pd.DataFrame(
        [("M1", "A", "flow", ""), ("M2", "B", "flow", "L/s"), ("P", "A", "pressure", "")],
        columns=["meter", "zone", "kind", "unit"],
    )
    run = wl.track_losses(inflow=file, meters=meters, zones=squares())
    assert run.months.supplied_m3d.tolist() == pytest.approx([240, 864], rel=1e-3)
    assert run.league.set_index("zone").pressure_m["A"] == pytest.approx(30.6, abs=0.05)


@pytest.mark.parametrize(
    "stated",
    [{"flow_unit": "L/s"}, {"meters": pd.DataFrame({"meter": ["A"], "to_zone": "A", "unit": "L/s"})}],
    ids=["as a setting", "in the register"],
)
def test_a_later_header_does_not_overrule_the_unit_stated_for_earlier_readings(tmp_path, stated):
    path = tmp_path / "study.gpkg"
    wl.track_losses(inflow=hourly("2023-12-01", "2024-01-31", A=10), **stated, output=path)
    run = wl.track_losses(path, inflow=hourly("2024-02-01", "2024-02-29", **{"A (m3/h)": 36}))
    assert run.months.supplied_m3d.tolist() == pytest.approx([864] * 3, rel=1e-3)


@pytest.mark.parametrize("order", [1, -1])
def test_a_header_gives_its_unit_to_all_years_of_a_meter_that_had_none(tmp_path, order):
    path = tmp_path / "study.gpkg"
    first, second = [("2023-12-01", "2023-12-31"), ("2024-01-01", "2024-01-31")][::order]
    wl.track_losses(inflow=hourly(*first, A=10), output=path)
    run = wl.track_losses(path, inflow=hourly(*second, **{"A (m3/h)": 10}))
    assert run.months.supplied_m3d.tolist() == pytest.approx([240] * 2, rel=1e-3)
