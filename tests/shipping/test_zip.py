"""The zip, against the plugin repository's rules and in an empty profile."""

import configparser
import zipfile
from pathlib import Path, PurePosixPath

import pyogrio
import pytest

from support.data import ROOT
from support.profile import Profile, build_zip, example_parameters
from waterloss.algorithms.common.libraries import LIBRARIES

#: 818.5 supplied, less 558.5 billed and 163.0 of apparent losses, as published for the district.
REAL_LOSS_M3D = 97.0


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    with zipfile.ZipFile(build_zip(tmp_path_factory.mktemp("dist"))) as archive:
        yield archive


def test_the_zip_follows_the_repositorys_rules(package):
    paths = [PurePosixPath(name) for name in package.namelist()]
    assert Path(package.filename).stat().st_size < 25e6
    assert {path.parts[0] for path in paths} == {"waterloss"}
    assert {"LICENSE", "metadata.txt", "__init__.py", "README.md"} <= {
        path.name for path in paths if len(path.parts) == 2
    }
    assert not [path for path in paths for part in path.parts if part.startswith((".", "test", "__pycache__"))]
    assert not [path for path in paths if package.read(str(path)).startswith((b"\x7fELF", b"MZ", b"\xcf\xfa\xed\xfe"))]
    assert not [entry.filename for entry in package.infolist() if entry.external_attr >> 16 & 0o111]


def test_the_zip_has_every_file_of_the_source_folders(package):
    folders = (
        "plugin",
        "algorithms",
        "maps",
        "core",
        "icons",
        "models",
        "docs",
        "examples/tabriz",
        "examples/templates",
        "examples/town",
    )
    paths = (path for folder in folders for path in (ROOT / folder).rglob("*") if path.is_file())
    names = {f"waterloss/{path.relative_to(ROOT)}" for path in paths if "__pycache__" not in path.parts}
    assert not {name for name in names - set(package.namelist()) if not name.endswith(("-wal", "-shm", ".aux.xml"))}
    assert "waterloss/i18n/waterloss_fa.qm" in package.namelist()


def test_the_metadata_is_complete(package):
    parser = configparser.ConfigParser()
    parser.read_string(package.read("waterloss/metadata.txt").decode())
    metadata = parser["general"]
    required = "name description about version qgisMinimumVersion author email repository tracker homepage tags license"
    assert all(metadata[name] for name in required.split())
    assert (metadata["hasProcessingProvider"], metadata["qgisMaximumVersion"]) == ("yes", "4.99")
    assert Path(package.filename).name == f"waterloss-{metadata['version']}.zip"
    assert f"waterloss/{metadata['icon']}" in package.namelist()
    assert [library.name for library in LIBRARIES if library.name not in metadata["about"]] == []
    assert all("placeholder" in metadata[name] for name in ("email", "repository", "tracker", "homepage"))


def test_the_same_sources_give_the_same_zip(package, tmp_path):
    assert Path(build_zip(tmp_path)).read_bytes() == Path(package.filename).read_bytes()


def test_an_empty_profile_fetches_its_libraries_and_runs_the_main_job(tmp_path):
    profile = Profile(tmp_path)
    libraries = profile.home / "python" / "waterloss-libraries"
    job = example_parameters(profile.plugin / "examples" / "tabriz", tmp_path)

    refusal = profile.refusal("layerstoreport", job)
    assert "libraries are missing" in refusal and "wntr" in refusal and "installlibraries" in refusal
    assert "Set CONSENT" in profile.refusal("installlibraries", {})
    assert not libraries.exists()

    installed = profile.run("installlibraries", {"CONSENT": "true"})["INSTALLED"]
    assert "wntr==" in installed and "epanet-plus==" in installed
    assert not {path.name for path in libraries.glob("*/*/*")} & {"numpy", "scipy", "osgeo", "tests", "docs"}
    assert [path.name for path in libraries.glob("*/*")] == ["1"]

    profile.run("layerstoreport", job)
    assert pyogrio.read_dataframe(tmp_path / "pipes.gpkg", layer="pipes").leak_m3d.sum() == pytest.approx(
        REAL_LOSS_M3D, rel=0.01
    )
    assert "Real losses" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert (tmp_path / "maps.pdf").read_bytes().startswith(b"%PDF")
