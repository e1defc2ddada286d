"""The installer's decisions. tests/shipping runs it for real."""

import importlib.util
import json
import os
import re
import sys
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest

from support.data import ROOT
from support.profile import run
from waterloss.algorithms.common import libraries
from waterloss.algorithms.common.libraries import ENGINE, LIBRARIES, release
from waterloss.core.errors import Cancelled, InputError, WaterLossError
from waterloss.core.hydraulics.engine import FAST_REQUIREMENT
from waterloss.core.progress import Progress
from waterloss.plugin.installer import folder, install, needs
from waterloss.plugin.installer.interpreter import ProgramError, Python, candidates, proxy_address
from waterloss.plugin.installer.needs import Needs

posix = pytest.mark.skipif(sys.platform == "win32", reason="its stand-in for Python is a POSIX program")
APP = "/Applications/QGIS.app/Contents"


def site(path, **versions):
    for name, version in versions.items():
        (record := path / f"{name}-{version}.dist-info").mkdir(parents=True)
        (record / "METADATA").write_text(f"Name: {name}\nVersion: {version}\n")
    return [str(path)]


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setattr(folder, "home", lambda: tmp_path / "libraries")
    monkeypatch.setattr(sys, "path", list(sys.path))
    folder.home().mkdir()
    return folder.home()


@pytest.mark.parametrize(
    ("system", "executable", "prefix", "python"),
    [
        (
            "win32",
            r"C:\OSGeo4W\bin\qgis-ltr-bin.exe",
            r"C:\OSGeo4W\apps\Python312",
            r"C:\OSGeo4W\apps\Python312\python.exe",
        ),
        ("win32", r"C:\conda\gis\Library\bin\qgis.exe", r"C:\conda\gis", r"C:\conda\gis\python.exe"),
        ("darwin", f"{APP}/MacOS/QGIS", f"{APP}/MacOS", f"{APP}/MacOS/bin/python3"),
        ("darwin", f"{APP}/MacOS/QGIS", f"{APP}/Frameworks", f"{APP}/MacOS/python"),
        ("linux", "/usr/bin/qgis", "/usr", "/usr/bin/python3.12"),
    ],
)
def test_python_is_looked_for_where_qgis_keeps_it_and_qgis_is_never_started(system, executable, prefix, python):
    kind = PureWindowsPath if system == "win32" else PurePosixPath
    places = candidates(system, kind(executable), [kind(prefix)], "3.12")
    assert kind(python) in places[:2]
    assert kind(executable) not in places


@posix
def test_a_python_of_another_version_is_passed_over(tmp_path, monkeypatch):
    other = tmp_path / "python3"
    other.write_text("#!/bin/sh\necho 2.7\n")
    other.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(other))
    assert Python.find([], Progress()).program != other
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.setattr(sys, "base_prefix", str(tmp_path))
    with pytest.raises(WaterLossError, match=r"(?s)Cannot find the Python.*python3: 2\.7"):
        Python.find([], Progress())


def test_a_failure_shows_what_python_printed_and_a_cancel_stops_it():
    python = Python(Path(sys.executable), [])
    with pytest.raises(ProgramError, match=r"first\nدلیل$"):
        python.run(["-c", "import sys; print('first'); sys.stderr.write('دلیل'); sys.exit(3)"], Progress())
    said = []
    with pytest.raises(Cancelled):
        python.run(
            ["-c", "import time; print(1); time.sleep(600)"],
            Progress(on_info=said.append, is_cancelled=lambda: bool(said)),
        )


def test_only_what_is_absent_or_too_old_is_wanted(tmp_path):
    had = {
        "numpy": "1.26.4",
        "scipy": "1.13.0",
        "GDAL": "3.9.1",
        "pandas": "2.2.2",
        "Jinja2": "3.1.3",
        "Shapely": "1.8.5.post1",
    }
    found = Needs.on(site(tmp_path, **had))
    assert found.names == "shapely, pyproj, pyogrio, geopandas, matplotlib, openpyxl, networkx, six, wntr"
    assert found.kept == {name.lower(): version for name, version in had.items() if name != "Shapely"}
    assert ENGINE.requirement not in found.requirements


def test_qgiss_own_numpy_is_never_replaced(tmp_path):
    with pytest.raises(WaterLossError, match=r"numpy 1\.20\.2.*newer QGIS"):
        Needs.on(site(tmp_path, numpy="1.20.2")).refuse_replacing_protected()


@pytest.mark.parametrize(("system", "tag"), [("win32", "win_amd64"), ("darwin", "macosx_14_0_arm64")])
def test_the_offline_route_names_this_computers_platform_and_numpy(tmp_path, monkeypatch, system, tag):
    found = Needs.on(site(tmp_path, numpy="1.26.4"))
    monkeypatch.setattr(needs.sysconfig, "get_platform", lambda: "win-amd64")
    monkeypatch.setattr(needs.platform, "mac_ver", lambda: ("14.5", (), "arm64"))
    monkeypatch.setattr(needs.platform, "machine", lambda: "arm64")
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", system)
        general, engine, *_ = found.download_commands()
    assert f"--platform {tag} " in general and '"numpy==1.26.4"' in general and "wntr" not in general
    assert '--no-deps "wntr' in engine


def test_a_python_newer_than_the_engines_wheels_takes_the_newest_of_them(tmp_path, monkeypatch):
    monkeypatch.setattr(needs, "_NEWEST_ENGINE_PYTHON", (3, 8))
    general, engine, *_ = Needs.on(site(tmp_path, numpy="1.26.4")).download_commands()
    assert f"--python-version 3.{sys.version_info.minor} " in general
    assert "--python-version 3.8 " in engine


def test_a_folder_without_wheels_is_refused(home, tmp_path):
    with pytest.raises(InputError, match="holds no wheels"):
        install.install(tmp_path, Progress())


def test_a_profile_that_cannot_be_written_is_named(home):
    home.rmdir()
    home.write_text("in the way")
    with pytest.raises(WaterLossError, match=r"Cannot install into .*libraries"):
        install.install(None, Progress())


@posix
def test_pip_runs_from_a_wheel_where_it_is_not_installed(tmp_path):
    bare = tmp_path / "python"
    bare.write_text(f'#!/bin/sh\nexec "{sys.executable}" -S "$@"\n')
    bare.chmod(0o755)
    pip = install._find_pip(Python(bare, []), None, tmp_path, Progress())
    assert pip.start[0].endswith(".whl/pip")


def test_the_newest_installation_is_used_and_older_ones_go(home):
    for name in ("2", "10", "draft-1"):
        (home / name).mkdir()
    folder.activate()
    assert sys.path[0] == str(home / "10")
    folder.adopt(home / "draft-1")
    folder.activate()
    assert [entry for entry in sys.path if entry.startswith(str(home))] == [str(home / "11")]
    assert not any(entry.startswith(str(home)) for entry in folder.own_path())
    folder.remove_superseded()
    assert [path.name for path in home.iterdir()] == ["11"]


def test_a_restart_is_asked_for_when_an_older_copy_is_loaded(home, monkeypatch):
    import shapely

    assert install.needs_restart(["shapely==2.1.2"])
    assert not install.needs_restart(["not_loaded==1.0"])
    monkeypatch.setattr(shapely, "__version__", "1.8.5")
    with pytest.raises(WaterLossError, match=r"shapely 1\.8\.5, and 2\.0.*restart"):
        libraries.import_libraries()


def test_qgiss_proxy_is_passed_to_pip():
    QNetworkProxy = pytest.importorskip("qgis.PyQt.QtNetwork").QNetworkProxy
    proxy = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "proxy.example.org", 8080, "CITY\\ali", "p@ss")
    assert proxy_address(proxy) == "http://CITY%5Cali:p%40ss@proxy.example.org:8080"
    assert proxy_address(QNetworkProxy()) == ""


@posix
def test_an_old_pip_gives_way_to_one_from_the_folder(tmp_path, monkeypatch):
    run([sys.executable, "-m", "pip", "download", "--dest", tmp_path, "pip>=25"])
    monkeypatch.setattr(install, "_OLDEST_PIP", "25")
    (old := tmp_path / "site" / "pip").mkdir(parents=True)
    (old / "__init__.py").touch()
    [wheel] = tmp_path.glob("pip-*.whl")
    # It says that it is old, and otherwise works.
    (old / "__main__.py").write_text(
        f"import os, sys\nif '--version' in sys.argv: print('pip 21.2.4 from here')\n"
        f"else: os.execv(sys.executable, [sys.executable, '-I', {str(wheel / 'pip')!r}, *sys.argv[1:]])"
    )
    pip = install._find_pip(Python(Path(sys.executable), [str(old.parent)]), tmp_path, tmp_path, Progress())
    assert pip.python.run([*pip.start, "--version"], Progress()).startswith(f"pip {wheel.name.split('-')[1]} ")


def test_versions_compare_as_numbers():
    assert release("1.10") > release("1.8.9") > release("") and release("2.0rc1") == release("2") == (2, 0, 0)


def test_the_lists_of_libraries_agree():
    def named(*files):
        text = "".join((ROOT / file).read_text() for file in files)
        return set(re.findall(r'(?m)^(?:    ")?(\w+>=[\d.]+)', text))

    wanted = {library.requirement for library in LIBRARIES}
    for file in ("pyproject.toml", "requirements-engine.txt"):
        assert FAST_REQUIREMENT in (ROOT / file).read_text()
    assert named("pyproject.toml") == named("requirements.txt", "requirements-engine.txt") == wanted


def test_an_older_macos_takes_the_engine_s_newer_wheel_and_an_old_bundle_is_told_why_not(tmp_path, monkeypatch):
    monkeypatch.setattr(needs.platform, "mac_ver", lambda: ("12.7", (), "x86_64"))
    monkeypatch.setattr(needs.platform, "machine", lambda: "x86_64")
    usable, old = Needs.on(site(tmp_path / "a", numpy="1.26.4")), Needs.on(site(tmp_path / "b", numpy="1.20.1"))
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "darwin")
        general, engine, *_ = usable.download_commands()
        with pytest.raises(WaterLossError, match="macOS downloads of QGIS"):
            old.refuse_replacing_protected()
    assert "macosx_12_0_x86_64" in general and "macosx_26_0_x86_64" in engine


def test_the_faster_engine_is_done_without_where_it_has_no_wheel(tmp_path):
    said, pip = [], install._Pip(Python(Path(sys.executable), sys.path), ["-m", "pip"], tmp_path)
    if not importlib.util.find_spec("pip"):
        pytest.skip("needs pip")
    assert install._add_fast_engine(pip, tmp_path, Progress(on_info=said.append)) == []
    assert FAST_REQUIREMENT in said[-1]


def test_the_trial_loads_epanet(tmp_path, monkeypatch):
    install._try_out(Python(Path(sys.executable), sys.path), Progress())
    monkeypatch.setenv("WATERLOSS_EPANET", "2.2")
    (tmp_path / "wntr").mkdir()
    (tmp_path / "wntr" / "__init__.py").touch()
    with pytest.raises(ProgramError, match="EPANET cannot be loaded"):
        install._try_out(Python(Path(sys.executable), [str(tmp_path), *sys.path]), Progress())


@pytest.mark.skipif("WATERLOSS_WHEELS" not in os.environ, reason="`make test-windows` runs it, with Windows wheels")
def test_a_bare_python_gets_its_libraries_and_runs_the_demo(home, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", [entry for entry in sys.path if entry.startswith(sys.prefix)])
    installed = install.install(Path(os.environ["WATERLOSS_WHEELS"]), Progress())
    assert {pin.split("==")[0] for pin in installed} >= {library.name for library in LIBRARIES}
    python = Python(Path(sys.executable), [str(home / "1"), str(Path(install.__file__).parents[3])])
    printed = python.run(["-m", "waterloss", "demo", str(tmp_path / "d\u00e9mo")], Progress())
    assert json.loads(printed[printed.rindex("{") :])["SUPPLIED_M3D"] == pytest.approx(818.5, rel=1e-3)
