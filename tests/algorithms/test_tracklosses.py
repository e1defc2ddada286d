"""A study through QGIS, the command, and a real browser."""

import html
import json
import os
import re
import shutil
import subprocess
import sys

import openpyxl
import pandas as pd
import pytest

import waterloss as wl
from support.profile import run
from support.studies import FIRSTS, bills, customers, readings, squares
from support.toolbox import open_layer, rows

NASTY = "=B</script><img src=x onerror=alert(1)> $x$"
#: Run inside the page: what a reader sees after tapping district A and pressing Play.
PROBE = """<script>
const shape = document.querySelector('#map [data-place="2"]'), slider = document.getElementById('slider');
shape.scrollIntoView({block: 'center'});
const box = shape.getBoundingClientRect(), map = document.getElementById('map').getBoundingClientRect();
document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2).dispatchEvent(new MouseEvent('click'));
const seen = {chosen: document.getElementById('place').selectedOptions[0].text, last: says.textContent,
  colours: [shape.getAttribute('fill')], width: innerWidth, overflow: document.documentElement.scrollWidth - innerWidth,
  points: document.querySelectorAll('#charts svg')[1].querySelectorAll('circle').length, images: document.images.length,
  beside: document.getElementById('charts').getBoundingClientRect().left > map.right,
  fetched: performance.getEntriesByType('resource').length};
document.getElementById('play').click();
seen.first = says.textContent;
seen.colours.push(shape.getAttribute('fill'));
setTimeout(() => parent.document.body.textContent = JSON.stringify({...seen, played: month.textContent}), 1500);
</script>"""


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    squares(["A", NASTY]).to_file(folder / "zones.gpkg")
    customers().to_file(folder / "customers.gpkg")
    log = readings(M1=[12.5] * 10 + [25] * 2, M2=20)
    tables = {"bills": bills(FIRSTS[:7]), "new_bills": bills(FIRSTS[6:]), "log": log[:7], "new_log": log[7:]}
    tables["meters"] = pd.DataFrame({"meter": ["M1", "M2"], "to_zone": ["A", NASTY]})
    for name, table in tables.items():
        table.to_csv(folder / f"{name}.csv", index=False)
    first = {"zones": "zones.gpkg", "customers": "customers.gpkg", "billing": "bills.csv", "inflow": "log.csv"}
    wl.track_losses(
        **{key: folder / name for key, name in first.items()}, meters=folder / "meters.csv", output=folder / "half.gpkg"
    )
    new = {"billing": "new_bills.csv", "inflow": "new_log.csv", "output": "year.gpkg", "report": "year.html"}
    wl.track_losses(folder / "half.gpkg", **{key: folder / name for key, name in new.items()})
    return folder


def test_a_study_is_started_and_updated_in_place_while_it_is_open(toolbox, files, tmp_path):
    study, outputs = tmp_path / "study.gpkg", dict.fromkeys(("MONTHS", "CHANGES"), "TEMPORARY_OUTPUT")
    layers = {"ZONES": files / "zones.gpkg", "CUSTOMERS": files / "customers.gpkg", "ID_FIELD": "account"}
    tables = {"BILLING": files / "bills.csv", "INFLOW": files / "log.csv", "METERS": files / "meters.csv"}
    assert toolbox.run("tracklosses", **layers, **tables, OUTPUT=study, TARGET_PCT=30, **outputs)["WORSENED"] == 0
    shown = open_layer(f"{study}|layername=zones")
    assert shown.featureCount() == 2
    new = {"BILLING": files / "new_bills.csv", "INFLOW": files / "new_log.csv"}
    made = toolbox.run("tracklosses", STUDY=study, **new, OUTPUT=study, **outputs)
    months = rows(made["MONTHS"]).query("zone == 'A'")
    assert months.nrw_pct.tolist() == pytest.approx([20] * 10 + [60] * 2)
    assert (set(months.target_pct), months.month_start.iloc[1].isoformat()) == ({30}, "2024-02-01T00:00:00")
    assert rows(made["CHANGES"])[["zone", "month", "kind"]].to_numpy().tolist() == [["A", "2024-11", "rise"]]
    assert (made["WORSENED_ZONES"], open_layer(f"{study}|layername=months").featureCount()) == ("A", 24)


def test_the_months_play_in_the_temporal_controller(toolbox, files, tmp_path):
    made = toolbox.run(
        "tracklosses", STUDY=files / "year.gpkg", MONTHS=tmp_path / "months.gpkg", OUTPUT=tmp_path / "s.gpkg"
    )
    layer = open_layer(made["MONTHS"])
    # QGIS switches time off in any file that it opens, until its style is loaded once more.
    layer.loadDefaultStyle()
    playing = layer.temporalProperties()
    assert (playing.isActive(), playing.startField()) == (True, "month_start")


def test_mapreport_prints_a_study(toolbox, files, tmp_path):
    made = toolbox.run("mapreport", STUDY=files / "year.gpkg", TITLE="Our $town$", OUTPUT=tmp_path / "study.pdf")
    assert made["PAGES"] == 3 == len(re.findall(rb"/Type /Page\b", (tmp_path / "study.pdf").read_bytes()))


def test_the_command_does_it_all_without_qgis_and_says_what_got_worse(files, tmp_path):
    study = shutil.copy(files / "half.gpkg", tmp_path / "study.gpkg")
    words = [
        "--study",
        study,
        "--billing",
        files / "new_bills.csv",
        "--inflow",
        files / "new_log.csv",
        "--output",
        study,
    ]
    words += ["--report", "r.html", "--pdf", "r.pdf", "--workbook", "r.xlsx", "--overwrite"]
    code = "import sys, runpy; sys.modules['qgis'] = None; runpy.run_module('waterloss', run_name='__main__')"
    said = json.loads(run([sys.executable, "-c", code, "tracklosses", *map(str, words)], cwd=tmp_path).stdout)
    assert (said["WORSENED"], said["WORSENED_ZONES"], said["LAST_MONTH"]) == (1, "A", "2024-12")
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")
    grid = openpyxl.load_workbook(tmp_path / "r.xlsx").worksheets[1]
    assert [cell.value[:7] for cell in grid[1][1:]] == list(FIRSTS[:12].strftime("%Y-%m"))
    assert (grid["A2"].value, grid["A2"].data_type, grid["M3"].value) == (NASTY, "s", pytest.approx(60))


@pytest.mark.parametrize(("width", "beside"), [(1280, True), (360, False)])
def test_the_page_works_offline_in_a_browser(files, tmp_path, width, beside):
    browser = shutil.which("chromium") or pytest.skip("needs Debian's chromium")
    page = (files / "year.html").read_text("utf-8")
    assert not re.search(r"""(src|href)=["']|url\(|@import""", page)
    # In a frame, since the browser's own window cannot be as narrow as a phone.
    framed = (
        f'<meta charset="utf-8"><iframe width="{width}" height="700" srcdoc="{html.escape(page + PROBE)}"></iframe>'
    )
    (tmp_path / "framed.html").write_text(framed, "utf-8")
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
    flags += ["--disable-component-update", "--disable-sync", f"--user-data-dir={tmp_path / 'profile'}"]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [browser, *flags, "--virtual-time-budget=3000", "--dump-dom", (tmp_path / "framed.html").as_uri()]
    shown = subprocess.run(command, capture_output=True, text=True, timeout=120, check=True).stdout
    seen = json.loads(html.unescape(re.search(r"<body>(\{.*\})</body>", shown)[1]))
    assert (seen["width"], seen["beside"], seen["fetched"], seen["images"]) == (width, beside, 0, 0)
    assert seen["overflow"] <= 0
    assert seen["chosen"] == "A"
    assert (seen["last"][:13], seen["first"][:13], seen["played"]) == ("2024-12: 60.0", "2024-01: 20.0", "2024-03")
    assert (seen["points"], len(set(seen["colours"]))) == (24, 2)
