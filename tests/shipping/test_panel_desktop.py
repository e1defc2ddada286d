"""The panel in the real desktop, at 1366 × 768, on Narok. `desktop_panel.py` is what is done in it."""

import json
import os
import shutil
import sysconfig
from pathlib import Path

import pandas as pd
import pytest
from shipping.test_desktop import OFFLINE, drive

from support.data import ROOT, shared
from support.profile import Profile

SCRIPT = Path(__file__).with_name("desktop_panel.py")


def with_narok(folder):
    """A profile that has the tests' libraries, beside Narok's files with their last month set apart."""
    case, data = shared("cases/narok"), folder / "data"
    data.mkdir()
    for file in (shared("data/narok.gpkg"), case / "dem.tif", case / "sources.geojson"):
        shutil.copyfile(file, data / file.name)
    for name, later, column, since in (
        ("bills", "june_bills", "from", "2026-06-01"),
        ("district_readings", "june_readings", "date", "2026-07-01"),
    ):
        table = pd.read_csv(case / f"{name}.csv", dtype=str)
        table[table[column] < since].to_csv(data / f"{name}.csv", index=False)
        table[table[column] >= since].to_csv(data / f"{later}.csv", index=False)
    profile = Profile(folder)
    profile.add_settings(OFFLINE)
    profile.environment["PYTHONPATH"] = os.pathsep.join([sysconfig.get_path("purelib"), str(ROOT / "tests/support")])
    return profile


def figures_of(profile, scenario, *options):
    assert drive(profile, scenario, *options, script=SCRIPT, size="1366x768")[-1] == "note_figures"
    return json.loads((profile.folder / f"{scenario}_figures.json").read_text())


def test_two_months_of_narok(tmp_path):
    profile = with_narok(tmp_path)
    first, second = figures_of(profile, "first_month"), figures_of(profile, "next_month")
    assert first["actions"] <= 15
    assert second["actions"] <= 4
    print(first, second)
    figures_of(profile, "quit")
    assert not list(tmp_path.rglob("draft-*"))


@pytest.mark.skipif("PANEL_PICTURES" not in os.environ, reason="PANEL_PICTURES names a folder for pictures to look at")
def test_every_tab_fits_in_persian_and_in_a_dark_theme():
    (folder := Path(os.environ["PANEL_PICTURES"]).absolute()).mkdir()
    profile = with_narok(folder)
    figures_of(profile, "first_month")
    assert figures_of(profile, "persian", "--lang", "fa")["right_to_left"]
    profile.add_settings("[UI]\nUITheme=Night Mapping\n")
    assert not figures_of(profile, "dark")["right_to_left"]
