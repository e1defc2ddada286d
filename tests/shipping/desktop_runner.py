"""Runs steps inside the QGIS desktop. A step yields a condition to wait for, while QGIS goes on."""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

from desktop_controls import photograph, project, tasks, window
from qgis import utils
from qgis.PyQt.QtCore import QTimer

PATIENCE_S = 600
outcome = {"steps": [], "errors": []}


def scenario(steps):
    for step in steps:
        # A crash, or a question that nobody answers, would otherwise leave no trace.
        faulthandler.dump_traceback_later(PATIENCE_S + 30, exit=True, file=sys.__stderr__)
        for condition in step():
            deadline = time.monotonic() + PATIENCE_S
            yield
            while not condition():
                assert time.monotonic() < deadline, f"{step.__name__} is still waiting"
                yield
        outcome["steps"].append(step.__name__)


def advance(running):
    try:
        next(running)
        QTimer.singleShot(50, lambda: advance(running))
        return
    except StopIteration:
        pass
    except Exception:
        outcome["errors"].append(traceback.format_exc())
        photograph(window, "failure")
    Path(os.environ["REPORT"]).write_text(json.dumps(outcome))
    if outcome["errors"]:
        os._exit(1)
    # QGIS 3.40 can crash as it quits if a thread that one of its own downloads used is still idle.
    if hasattr(tasks, "threadPool"):
        tasks.threadPool().waitForDone()
    # Else QGIS would ask about unsaved work.
    project.clear()
    utils.iface.actionExit().trigger()


def play(steps):
    """Once QGIS is idle, take the steps, write the report and quit."""
    faulthandler.enable(sys.__stderr__)
    sys.excepthook = lambda *error: outcome["errors"].append("".join(traceback.format_exception(*error)))
    # QGIS would show a plugin's fault in a dialog, and wait.
    utils.showException = lambda *error, **_: sys.excepthook(*error[:3])
    QTimer.singleShot(0, lambda: advance(scenario(steps)))
