"""The real QGIS programs, on an empty profile that holds only the plugin's zip."""

import json
import os
import shlex
import shutil
import subprocess
import sys
import zipfile

from support.data import ROOT
from waterloss.examples import main_job


def run(command, check=True, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=1500, check=False, **options)
    assert not check or done.returncode == 0, f"{done.stdout[-3000:]}\n{done.stderr[-5000:]}"
    return done


def build_zip(folder):
    return run([sys.executable, ROOT / "scripts" / "package.py", folder]).stdout.strip()


def program(name):
    """Debian 12's wrapper for qgis_process passes an option that the program rejects."""
    return shutil.which(f"{name}.bin") or name


def clean_environment():
    """Without the tests' own libraries."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "VIRTUAL_ENV", "QGIS"))}
    return {**kept, "PATH": "/usr/bin:/bin", "PYTHONNOUSERSITE": "1", "LC_ALL": "C.UTF-8", "LANGUAGE": "en"}


class Profile:
    def __init__(self, folder):
        self.folder = folder
        self.root = folder / "QGIS profiles"
        self.home = self.root / "profiles" / "default"
        self.plugin = self.home / "python" / "plugins" / "waterloss"
        with zipfile.ZipFile(build_zip(folder)) as archive:
            archive.extractall(self.plugin.parent)
        self.environment = {**clean_environment(), "QGIS_CUSTOM_CONFIG_PATH": str(self.root)}
        self.process("plugins", "enable", "waterloss")

    def process(self, *arguments, check=True):
        return run([program("qgis_process"), *arguments], check, env=self.environment, cwd=self.folder)

    def run(self, algorithm, parameters):
        """The results."""
        values = (f"{name}={value}" for name, value in parameters.items())
        printed = self.process("run", f"waterloss:{algorithm}", "--json", "--", *values).stdout
        return json.loads(printed[printed.index("{\n") :])["results"]

    def refusal(self, algorithm, parameters):
        values = (f"{name}={value}" for name, value in parameters.items())
        done = self.process("run", f"waterloss:{algorithm}", "--", *values, check=False)
        assert done.returncode == 1, done.stdout + done.stderr
        assert "Traceback" not in done.stderr, done.stderr
        return done.stderr

    def gather_wheels(self):
        """Do as the installer tells those who are offline."""
        lines = self.refusal("installlibraries", {}).splitlines()
        for command in {line for line in lines if line.startswith("python -m pip download")}:
            run([sys.executable, *shlex.split(command)[1:]], cwd=self.folder)
        return self.folder / "wheels"

    def add_settings(self, text):
        for path in (self.home / "QGIS").glob("QGIS*.ini"):
            path.write_text(f"{path.read_text()}\n{text}")


def example_parameters(folder, results):
    """Those of `layerstoreport`, for the example's files in `folder`."""
    outputs = {
        "losses:OUTPUT": "model.gpkg",
        "losses:PIPE_LOSSES": "pipes.gpkg",
        "losses:ZONE_LOSSES": "zones.gpkg",
        "losses:REPORT": "report.html",
        "maps:OUTPUT": "maps.pdf",
    }
    return {
        **{name: f"{folder / main_job.LAYER_FILE}|layername={table}" for name, table in main_job.LAYERS.items()},
        **{name: str(folder / file) for name, file in main_job.TABLES.items()},
        **main_job.SETTINGS,
        **{name: str(results / file) for name, file in outputs.items()},
    }
