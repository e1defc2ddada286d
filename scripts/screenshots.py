"""Retake the tutorial's pictures in the real desktop under Xvfb: screenshots.py WORK_FOLDER

The folder keeps a QGIS profile, so that the libraries are fetched only once.
"""

from __future__ import annotations

import shutil
import sys
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(ROOT / "tests"), str(ROOT / "tests" / "shipping")]


def main() -> None:
    import test_desktop

    from support.profile import Profile, run

    folder = Path(sys.argv[1]).resolve()
    for stale in (*folder.glob("tutorial"), *folder.glob("*/profiles/*/QGIS"), *folder.glob("*/profiles/*/*/plugins")):
        shutil.rmtree(stale)
    (folder / "tutorial").mkdir(parents=True)
    profile = Profile(folder)
    profile.add_settings(test_desktop.OFFLINE)
    profile.run("installlibraries", {"CONSENT": "true"})
    test_desktop.drive(profile, "tutorial", script=Path(__file__).with_name("tutorial_steps.py"))

    run(["pdftoppm", "-r", "75", "-png", folder / "tutorial" / "report.pdf", folder / "page"])
    left, right = (Image.open(folder / f"page-{number}.png") for number in (1, 2))
    spread = Image.new("RGB", (2 * left.width + 6, left.height + 4), "#a6a6a6")
    spread.paste(left, (2, 2))
    spread.paste(right, (left.width + 4, 2))
    spread.save(folder / "tutorial" / "map-report.png")
    for path in (folder / "tutorial").glob("*.png"):
        small = Image.open(path).convert("RGB").quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
        small.save(ROOT / "docs" / "images" / path.name, optimize=True)


if __name__ == "__main__":
    main()
