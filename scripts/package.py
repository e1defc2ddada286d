"""Build dist/waterloss-<version>.zip for the QGIS plugin repository. Usage: package.py [FOLDER]"""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
MOST_BYTES = 25_000_000
#: Named by kind, so that no stray file in a working copy is published.
CONTENTS = {
    "": "__init__.py __main__.py metadata.txt LICENSE README.md",
    "cli": "*.py",
    "plugin": "**/*.py",
    "algorithms": "**/*.py",
    "maps": "**/*.py **/*.qml **/*.qpt",
    "core": "**/*.py **/*.html **/*.gpx **/*.kml **/*.qml",
    "models": "*.model3",
    "icons": "*.svg",
    "i18n": "*.qm",
    "examples": "__init__.py main_job.py **/*.inp **/*.gpkg **/*.geojson **/*.tif **/*.csv **/*.xlsx **/*.md",
    "docs": "**/*.md **/*.png **/*.jpg",
}


def files() -> list[Path]:
    return sorted(
        path
        for folder, patterns in CONTENTS.items()
        for pattern in patterns.split()
        for path in (ROOT / folder).glob(pattern)
    )


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    target = folder / f"waterloss-{metadata['general']['version']}.zip"
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for path in files():
            # Undated and never executable, so that the same sources give the same bytes.
            entry = zipfile.ZipInfo(f"waterloss/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    if (size := target.stat().st_size) > MOST_BYTES:
        target.unlink()
        sys.exit(f"The package has {size:,} bytes, and the plugin repository takes {MOST_BYTES:,}.")
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist"))
