"""The real desktop under Xvfb, from an empty profile. `desktop_script.py` is what is done in it."""

import json
import os
import shutil
from pathlib import Path

from support.profile import Profile, program, run

SCRIPT = Path(__file__).with_name("desktop_script.py")
#: No news or updates.
OFFLINE = """
[qgis]
checkVersion=false
[plugin-manager]
automatically-check-for-updates=false
[core]
httpsfeedqgisorg\\disabled=true
NewsFeed\\httpsfeedqgisorg\\disabled=true
"""


def drive(profile, scenario, *options, script=SCRIPT, size="1400x900"):
    """The steps that the scenario completed. Where the system allows it, QGIS has no network."""
    report = profile.folder / f"{scenario}.json"
    environment = {**profile.environment, "QT_QPA_PLATFORM": "xcb", "SCENARIO": scenario, "REPORT": str(report)}
    # A script given with --code cannot find the modules beside it.
    environment["PYTHONPATH"] = os.pathsep.join(filter(None, [str(SCRIPT.parent), environment.get("PYTHONPATH")]))
    offline = (
        ["unshare", "--net"]
        if shutil.which("unshare") and not run(["unshare", "--net", "true"], False).returncode
        else []
    )
    screen = ["xvfb-run", "--auto-servernum", f"--server-args=-screen 0 {size}x24"]
    qgis = [program("qgis"), "--nologo", "--noversioncheck", "--profiles-path", profile.root, *options]
    done = run([*offline, *screen, *qgis, "--code", script], False, env=environment, cwd=profile.folder)
    assert report.exists(), done.stderr[-5000:]
    outcome = json.loads(report.read_text())
    assert not outcome["errors"], "\n".join(outcome["errors"])
    assert done.returncode == 0, done.stderr[-5000:]
    return outcome["steps"]


def test_a_users_first_day(tmp_path):
    profile = Profile(tmp_path)
    profile.add_settings(OFFLINE)
    profile.gather_wheels()
    assert drive(profile, "first_day") == [
        "be_told_what_is_missing",
        "fail_to_install",
        "install_offline",
        "load_example",
        "open_every_dialog",
        "find_fields_preselected",
        "run_from_layers_to_report",
        "run_in_the_background",
        "find_results_preselected",
        "cancel_a_run",
        "open_the_model_in_the_designer",
        "read_the_guide",
        "reload_the_plugin",
        "save_the_project",
    ]
    assert drive(profile, "persian", "--lang", "fa") == ["load_example", "work_in_persian"]
    shutil.rmtree(profile.plugin)
    assert drive(profile, "without_plugin") == ["reopen_the_project"]
