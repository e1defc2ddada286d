"""Fetch what QGIS lacks, prove that it loads, and only then put it to use."""

from __future__ import annotations

import json
import re
import sys
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

from ...algorithms.common.libraries import ENGINE, LIBRARIES, release
from ...core.errors import InputError, WaterLossError
from ...core.hydraulics.engine import FAST_FOLDER, FAST_REQUIREMENT
from ...core.progress import Progress
from ...core.text import tr
from . import folder
from .interpreter import ProgramError, Python
from .needs import PROTECTED, Needs, engine_platform, engine_python

#: The first that can say what it would install.
_OLDEST_PIP = "22.2"
#: Imports the libraries, then loads EPANET as the plugin in the folder `sys.argv[1]` does.
_TRIAL = (
    "import importlib, os, sys; [importlib.import_module(name) for name in sys.argv[2:]]; "
    "parent, package = os.path.split(sys.argv[1]); sys.path.append(parent); "
    "importlib.import_module(package + '.core.hydraulics.engine').load_engine()"
)
#: The `python` of a signed macOS bundle refuses pip's compiled modules, which QGIS itself loads.
_UNSIGNED = re.compile(r"code signature|different Team IDs|library validation", re.IGNORECASE)


def install(wheels: Path | None, progress: Progress, proxy: str = "") -> list[str]:
    """Install from pip's own index, or only from the folder `wheels`. Returns what was installed, as name==version.

    It is safe off the main thread. `folder.activate` then puts the result on the path.
    """
    needs = Needs.on(folder.own_path())
    needs.refuse_replacing_protected()
    if wheels is not None and not any(wheels.glob("*.whl")):
        raise InputError(tr("{folder} holds no wheels (.whl files). Choose the folder that does.", folder=wheels))
    python = replace(Python.find(folder.own_path(), progress), proxy=proxy)
    try:
        folder.home().mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix="draft-", dir=folder.home()) as scratch:
            return _install(python, needs, wheels, Path(scratch), progress)
    except ProgramError as error:
        heading = tr("The libraries were not installed, and nothing was changed. The cause:")
        raise WaterLossError(f"{heading}\n{error}") from error
    except OSError as error:
        raise WaterLossError(
            tr("Cannot install into {folder}: {reason}", folder=folder.home(), reason=error)
        ) from error


def offline_route() -> str:
    return "\n\n".join(
        [
            tr("To install without a connection, run this on any computer that has Python and is online:"),
            *Needs.on(folder.own_path()).download_commands(),
            tr("Copy the folder 'wheels' to this computer, and install from that folder."),
        ]
    )


def needs_restart(installed: list[str]) -> bool:
    """Whether QGIS has already loaded an older copy of something installed."""
    loaded = (sys.modules.get(pin.split("==")[0]) for pin in installed)
    return any(module is not None and folder.home() not in Path(module.__file__ or "").parents for module in loaded)


def _install(python: Python, needs: Needs, wheels: Path | None, scratch: Path, progress: Progress) -> list[str]:
    draft = scratch / "libraries"
    draft.mkdir()
    pins: list[str] = []
    if needs.wanted:
        pip = _find_pip(python, wheels, scratch, progress.part(0, 0.1))
        if needs.requirements:
            pins = _resolve(pip, needs, scratch, progress.part(0.1, 0.5, tr("Choosing versions that suit this QGIS")))
        target = ["--no-deps", "--target", str(draft)]
        if pins:
            pip.install([*target, *pins], progress.part(0.5, 0.8, tr("Installing")))
        if ENGINE in needs.wanted:
            engine = [f"--python-version={engine_python()}", *engine_platform(), ENGINE.requirement]
            pip.install([*target, *engine], progress.part(0.8, 0.9, tr("Installing")))
            pins.append(f"{ENGINE.name}=={Needs.on([str(draft)]).found[ENGINE.name]}")
        pins += _add_fast_engine(pip, draft, progress.part(0.9, 0.92, tr("Installing")))
    _try_out(
        replace(python, path=[str(draft), *python.path]), progress.part(0.92, 1, tr("Checking that the libraries load"))
    )
    if pins:
        folder.adopt(draft)
    return pins


def _add_fast_engine(pip: _Pip, draft: Path, progress: Progress) -> list[str]:
    """It has no wheel for some computers, and the plugin works without it."""
    try:
        pip.install(["--no-deps", "--target", str(draft / FAST_FOLDER), FAST_REQUIREMENT], progress)
    except ProgramError:
        progress.info(tr("{name} could not be installed. Runs use the slower EPANET in wntr.", name=FAST_REQUIREMENT))
        return []
    return [FAST_REQUIREMENT]


def _try_out(python: Python, progress: Progress) -> None:
    modules = [module for library in LIBRARIES for module in library.modules]
    try:
        python.run(["-c", _TRIAL, str(Path(__file__).parents[2]), *modules], progress)
    except ProgramError as error:
        if sys.platform != "darwin" or not _UNSIGNED.search(str(error)):
            raise
        progress.info(tr("macOS lets only QGIS itself load these libraries, so the first run will check them."))


@dataclass(frozen=True)
class _Pip:
    python: Python
    #: The arguments that start pip.
    start: list[str]
    wheels: Path | None

    def install(self, arguments: list[str], progress: Progress) -> None:
        # Only wheels, so that no compiler is needed and no package's own code runs while installing.
        options = ["--only-binary=:all:", "--disable-pip-version-check", "--no-input", "--progress-bar=off"]
        source = ["--no-index", "--find-links", self.wheels.resolve().as_uri()] if self.wheels else ["--retries=2"]
        self.python.run([*self.start, "install", *options, *source, *arguments], progress)


def _find_pip(python: Python, wheels: Path | None, scratch: Path, progress: Progress) -> _Pip:
    """pip runs straight from its wheel too, which serves where it is not installed."""
    bundled = (Path(entry, "ensurepip", "_bundled") for entry in python.path)
    places = [wheels, *bundled, Path("/usr/share/python-wheels")]
    spares = [[str(wheel / "pip")] for place in places if place for wheel in place.glob("pip-*.whl")]
    for start in (["-m", "pip"], *spares):
        try:
            version = re.search(r"^pip (\S+)", python.run([*start, "--version"], progress.quiet()), re.MULTILINE)
        except ProgramError:
            continue
        pip = _Pip(python, start, wheels)
        if version and release(version[1]) >= release(_OLDEST_PIP):
            return pip
        pip.install(["--target", str(scratch / "pip"), f"pip>={_OLDEST_PIP}"], progress)
        return _Pip(replace(python, path=[str(scratch / "pip"), *python.path]), ["-m", "pip"], wheels)
    raise WaterLossError(
        tr("The Python of QGIS has no pip. Install the package python3-pip, or install from a folder of wheels.")
    )


def _resolve(pip: _Pip, needs: Needs, scratch: Path, progress: Progress) -> list[str]:
    """With --target pip ignores what is installed and would fetch another numpy, so a dry run chooses first."""
    constraints, report = scratch / "constraints.txt", scratch / "report.json"
    constraints.write_text("".join(f"{name}=={version}\n" for name, version in needs.kept.items()), encoding="utf-8")
    pip.install(["--dry-run", "--report", str(report), "-c", str(constraints), *needs.requirements], progress)
    packages = (item["metadata"] for item in json.loads(report.read_text(encoding="utf-8"))["install"])
    chosen = {package["name"].lower(): package["version"] for package in packages}
    # One of them may be there without the record by which pip would know it.
    present = {name for name in PROTECTED if any(Path(entry, name).is_dir() for entry in folder.own_path())}
    if clashing := sorted(present & set(chosen)):
        raise WaterLossError(
            tr(
                "pip would replace the {name} of QGIS, so nothing was installed. Repair or update QGIS.",
                name=clashing[0],
            )
        )
    return [f"{name}=={version}" for name, version in chosen.items()]
