"""Retake the tutorial's pictures in the real desktop under Xvfb: screenshots.py WORK_FOLDER"""

from __future__ import annotations

import os
import shutil
import sys
import sysconfig
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(ROOT / "tests"), str(ROOT / "tests" / "shipping")]


def main() -> None:
    import test_desktop

    from support.profile import Profile

    folder = Path(sys.argv[1]).resolve()
    for stale in (*folder.glob("tutorial"), *folder.glob("*/profiles")):
        shutil.rmtree(stale)
    (folder / "tutorial").mkdir(parents=True)
    profile = Profile(folder)
    profile.add_settings(test_desktop.OFFLINE)
    profile.environment["PYTHONPATH"] = os.pathsep.join([sysconfig.get_path("purelib"), str(ROOT / "tests/support")])
    test_desktop.drive(profile, "tutorial", script=Path(__file__).with_name("tutorial_steps.py"), size="1366x768")
    for path in (folder / "tutorial").glob("*.png"):
        # In full colour: a palette either tints the window or drops the colour of a small mark.
        Image.open(path).convert("RGB").save(ROOT / "docs" / "images" / path.name, optimize=True)


if __name__ == "__main__":
    main()
