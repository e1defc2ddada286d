"""Outputs change all or not at all, whatever stops the writing. These run on Windows too."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from itertools import count
from pathlib import Path

import pyogrio
import pytest

import waterloss as wl
from support.data import CASES
from waterloss.core.errors import Cancelled
from waterloss.core.files import Changes, replacing

NAMES = ("a.txt", "b.gpkg", "c.txt")
#: Writes three outputs, and stops at the n-th thing that it does to a file: by an error, or dead.
WRITER = """
import os, sqlite3, sys
from pathlib import Path
from waterloss.core.files import Changes

def write(how, at):
    left = [at]
    def hook(event, _):
        if event.startswith(("open", "os.rename", "os.link", "os.mkdir", "sqlite3.connect")) and left[0] >= 0:
            left[0] -= 1
            if left[0] < 0:
                if how == "kill":
                    os._exit(9)
                raise OSError(28, "No space left on device")
    sys.addaudithook(hook)
    with Changes() as changes:
        changes.draft("a.txt").write_text("new")
        database = sqlite3.connect(changes.copy("b.gpkg"))
        try:
            database.executescript("UPDATE ours SET word = 'new'")
        finally:
            database.close()
        changes.draft("c.txt").write_text("new")

write(sys.argv[1], int(sys.argv[2]))
"""


def start(folder):
    (folder / "b.gpkg").unlink(missing_ok=True)
    with closing(sqlite3.connect(folder / "b.gpkg")) as database:
        database.executescript("CREATE TABLE ours AS SELECT 'old' word; CREATE TABLE theirs AS SELECT 'kept' word")
    for name in ("a.txt", "c.txt"):
        (folder / name).unlink(missing_ok=True)
        (folder / name).write_text("old")


def words(folder):
    with closing(sqlite3.connect(folder / "b.gpkg")) as database:
        assert database.execute("SELECT word FROM theirs").fetchall() == [("kept",)]
        stored = database.execute("SELECT word FROM ours").fetchone()[0]
    return {(folder / "a.txt").read_text(), stored, (folder / "c.txt").read_text()}


@pytest.mark.parametrize("how", ["fail", "kill"])
def test_a_stop_at_each_stage_leaves_every_file_whole(tmp_path, how):
    # Starting Python is slow under Wine.
    for stage in count(step=6 if sys.platform == "win32" else 1):
        start(tmp_path)
        command = [sys.executable, "-c", WRITER, how, str(stage)]
        if subprocess.run(command, cwd=tmp_path, capture_output=True, stdin=subprocess.DEVNULL).returncode == 0:
            assert words(tmp_path) == {"new"}
            # The system may do without a hard link, so only a kill shows that the stages have run out.
            if how == "kill" or stage > 45:
                break
        else:
            assert words(tmp_path) == {"old"} or (how == "kill" and words(tmp_path) <= {"old", "new"})
    assert stage > 15
    # The last run has cleared what the killed ones left.
    assert {path.name for path in tmp_path.iterdir() if path.is_file() or any(path.iterdir())} == set(NAMES)


def test_a_live_run_s_drafts_are_left_alone(tmp_path):
    with replacing(tmp_path / "slow.txt") as slow:
        slow.write_text("slow")
        with replacing(tmp_path / "quick.txt") as quick:
            quick.write_text("quick")
    assert sorted(path.read_text() for path in tmp_path.iterdir()) == ["quick", "slow"]


def test_an_open_geopackage_is_changed_in_place_unless_it_was_edited_meanwhile(tmp_path):
    start(tmp_path)
    with closing(sqlite3.connect(tmp_path / "b.gpkg")) as theirs:
        theirs.executescript("PRAGMA journal_mode = WAL; SELECT * FROM ours")
        with Changes() as changes, closing(sqlite3.connect(changes.copy(tmp_path / "b.gpkg"))) as draft:
            draft.executescript("UPDATE ours SET word = 'new'")
        assert theirs.execute("SELECT word FROM ours").fetchall() == [("new",)]
        with pytest.raises(wl.InputError, match="was edited"), Changes() as changes:
            changes.copy(tmp_path / "b.gpkg")
            theirs.executescript("UPDATE theirs SET word = 'edited'")
        assert theirs.execute("SELECT word FROM theirs").fetchall() == [("edited",)]


def test_the_log_that_a_crash_left_does_not_bar_a_file(tmp_path):
    start(tmp_path)
    crash = "import os, sqlite3; d = sqlite3.connect('b.gpkg')"
    crash += "; d.executescript('PRAGMA journal_mode = WAL; DROP TABLE ours')"
    subprocess.run([sys.executable, "-c", f"{crash}; os._exit(0)"], cwd=tmp_path, stdin=subprocess.DEVNULL, check=True)
    assert (tmp_path / "b.gpkg-wal").exists()
    with replacing(tmp_path / "b.gpkg") as draft:
        draft.write_text("new")
    assert sorted(path.name for path in tmp_path.iterdir()) == list(NAMES)


def test_a_cancel_at_each_stage_keeps_the_earlier_outputs(tmp_path):
    targets = {"nodes": tmp_path / "nodes.csv", "links": f"{tmp_path / 'all.gpkg'}|layername=links"}
    wl.simulate(CASES / "grid30.inp", duration=0, **targets)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    later = wl.simulate(CASES / "grid30.inp", duration=1)
    for stage in count():
        asked = count()
        try:
            later.save(wl.Progress(is_cancelled=lambda asked=asked, stage=stage: next(asked) >= stage), **targets)
            break
        except Cancelled:
            assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
    assert stage >= 3
    assert len(pyogrio.read_dataframe(tmp_path / "all.gpkg", layer="links")) == len(later.links)


def test_an_input_is_known_by_any_of_its_names(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    wl.import_inp(CASES / "grid30.inp", output="town.gpkg")
    os.link("town.gpkg", "linked.gpkg")
    Path("sub").mkdir()
    before = Path("town.gpkg").read_bytes()
    others = ["TOWN.GPKG"] if Path("TOWN.GPKG").exists() else []
    for name in ("linked.gpkg", "sub/../town.gpkg", "town.gpkg|layername=Pipes", *others):
        with pytest.raises(wl.InputError, match="would overwrite"):
            wl.simulate("town.gpkg", duration=0, links=name)
    assert Path("town.gpkg").read_bytes() == before


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows forbids replacing an open file")
def test_a_file_that_another_program_holds_is_found_before_the_work(tmp_path):
    steps = []
    with (tmp_path / "nodes.csv").open("w"), pytest.raises(wl.InputError, match="is open in QGIS or another program"):
        wl.simulate(CASES / "grid30.inp", nodes=tmp_path / "nodes.csv", progress=wl.Progress(on_fraction=steps.append))
    assert steps == []
