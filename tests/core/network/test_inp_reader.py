import contextlib
import locale
import os
import subprocess

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import epanet23
from support.data import CASES, shared
from waterloss.core.errors import InputError, WaterLossError
from waterloss.core.hydraulics.export import export_inp
from waterloss.core.hydraulics.simulation import simulate
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress

TEXT = (CASES / "everything.inp").read_text("utf-8")
SMALL = "[JUNCTIONS]\n{name} 0 1.5\n[RESERVOIRS]\nr 40.5\n[PIPES]\np r {name} 900 50 100\n[OPTIONS]\nUNITS SI\n"


def read(folder, content, progress=None, **options):
    path = folder / "model.inp"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_model(path, progress or Progress(), **options)


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-le"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace("[END]\n", "").encode() + b"\x1a" + b"\0" * 999,
        TEXT.replace("[PIPES]", " [Pipes] ; mains").replace("p1 a b", '"p1"\t"a" b').encode(),
    ],
    ids=["bom", "utf16", "utf16-unmarked", "crlf", "cr", "padding", "spelling"],
)
def test_the_form_of_the_file_does_not_matter(tmp_path, content):
    clean, other = read(tmp_path, TEXT), read(tmp_path, content)
    assert other.options == clean.options
    for table in ("junctions", "pipes", "demands", "rules"):
        pd.testing.assert_frame_equal(other.table(table), clean.table(table))


def test_legacy_encodings(tmp_path):
    progress = Progress()
    assert read(tmp_path, SMALL.format(name="Nó\xa01").encode("cp1252"), progress).junctions["id"][0] == "Nó\xa01"
    assert "encoding-guessed" in progress.codes
    assert read(tmp_path, SMALL.format(name="گره").encode("cp1256")).junctions["id"][0] == "گره"
    assert read(tmp_path, SMALL.format(name="Узел").encode("cp1251"), encoding="cp1251").junctions["id"][0] == "Узел"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_one_stray_byte_does_not_spoil_unicode_ids(tmp_path, encoding):
    assert read(tmp_path, SMALL.format(name="Nó").encode(encoding) + b";caf\xe9\n").junctions["id"][0] == "Nó"


def test_a_file_without_coordinates_is_drawn_and_exported_without_them(tmp_path):
    network = read(tmp_path, TEXT[: TEXT.index("[COORDINATES]")])
    assert len({(point.x, point.y) for point in network.nodes.geometry}) == len(network.nodes)
    assert "[COORDINATES]" not in export_inp(network, Progress())


@pytest.mark.parametrize(
    "options",
    [
        "Headloss C-M",
        "Headloss D-W\nViscosity 0.0000015",
        "Pressure KPA\nSpecific Gravity 1.2",
        "Units GPM\nSpecific Gravity 0.9\nDemand Multiplier 1.3",
        "Demand Model PDA\nMinimum Pressure 5\nRequired Pressure 60\nPressure Exponent 0.7",
    ],
)
def test_options_mean_what_they_mean_to_epanet(tmp_path, options):
    text = TEXT.replace("Quality Chlorine mg/L", options)
    network = read(tmp_path, text.replace(" 110 ", " 0.012 ") if "Headloss" in options else text)
    ours = simulate(network.with_options(duration_s=0), Progress()).mean_pressure_m[:8]
    assert ours == pytest.approx(epanet23.solve(tmp_path / "model.inp", 0).pressure_m.iloc[0, :8].to_numpy(), abs=0.02)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("p2 b c 600", "p2 b c 600,5", r"line \d+ in \[PIPES\]: '600,5' is not a number.*decimal point"),
        ("p2 b c", "p2 b z", "there is no node 'z'"),
        ("p2 b c", "p1 b c", "'p1' is used twice"),
        ("p2 b c 600 150", "p2 b c 600 0", "p2: diameter_mm"),
        ("c 1 ;", "c 1 night ;", "there is no pattern 'night'"),
        ("lift 15 62", "lift 15 80", "head must fall"),
        ("10:30 PM", "22:30 PM", "is not a time"),
        ("THEN PIPE p6 STATUS IS OPEN", "", "peak: needs an IF and a THEN"),
        ("Units LPS", "Units litres", "'litres' is not one of"),
    ],
)
def test_errors_name_the_line_or_element(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, TEXT.replace(old, new))


def test_what_only_epanet_refuses_is_told_in_the_users_ids(tmp_path):
    network = read(tmp_path, TEXT.replace("tap e f 80 TCV", "tap b d 80 PRV"))
    with pytest.raises(InputError, match=r"(?s)illegal valve connection.*tap"):
        simulate(network, Progress())


def test_a_pump_in_epanet_1_form_is_refused_by_name():
    with pytest.raises(InputError, match="EPANET 1's form of a pump"):
        read_model(shared("data/inp/GOY.inp"), Progress())


def test_a_decimal_comma_locale_a_non_ascii_path_and_an_unwritable_directory(tmp_path, monkeypatch):
    folder = tmp_path / "شبکه é"
    folder.mkdir()
    expected = simulate(read(folder, TEXT), Progress()).mean_pressure_m
    if os.name == "nt":
        german = "German_Germany.1252"
        monkeypatch.chdir(folder)
    else:
        german = "de_DE.UTF-8"
        subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / german], check=True)
        monkeypatch.setenv("LOCPATH", str(tmp_path))
        # Not even root can create files here.
        monkeypatch.chdir("/proc")
    monkeypatch.setattr("tempfile.tempdir", str(folder))
    before = locale.setlocale(locale.LC_NUMERIC)
    try:
        locale.setlocale(locale.LC_NUMERIC, german)
        assert locale.localeconv()["decimal_point"] == ","
        assert simulate(read(folder, TEXT), Progress()).mean_pressure_m == pytest.approx(expected)
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)
    assert os.listdir(folder) == ["model.inp"]  # noqa: PTH208


JUNK = [
    "",
    "0",
    "-1",
    "1e308",
    "1e-320",
    "nan",
    "inf",
    "99999999999",
    '"',
    "[",
    ";",
    "a",
    "tower",
    "lift",
    "\0",
    "é",
    "1:",
]


@settings(max_examples=250)
@given(
    st.lists(
        st.tuples(st.integers(0, TEXT.count("\n")), st.integers(0, 9), st.sampled_from([*JUNK, None])),
        min_size=1,
        max_size=3,
    )
)
def test_damage_gives_our_own_error_or_a_balanced_run(tmp_path_factory, damage):
    lines = [line.split(" ") for line in TEXT.split("\n")]
    for line, token, junk in damage:
        token %= len(lines[line])
        lines[line][token:] = [""] if junk is None else [junk, *lines[line][token + 1 :]]
    with contextlib.suppress(WaterLossError):
        network = read(tmp_path_factory.getbasetemp(), "\n".join(map(" ".join, lines)))
        network = network.with_options(duration_s=min(network.options.duration_s, 7200))
        summary = simulate(network, Progress())
        used = summary.demand_lps.sum() + summary.leak_lps.sum()
        assert summary.supply_lps.sum() == pytest.approx(used, rel=1e-2, abs=0.1)
        assert export_inp(network, Progress()).endswith("[END]\n")
