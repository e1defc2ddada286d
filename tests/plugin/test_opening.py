"""The panel's imports, in slices. They need a Python that has imported nothing yet."""

import json
import sys

from support.profile import run

SCRIPT = """
import json, sys
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTimer
from waterloss.plugin.panel.opening import Loader

sys.modules.update(dict.fromkeys(sys.argv[1:]))
app, seen = QgsApplication([], False), {"events": 0, "half_run": [], "failure": ""}

def between_slices():
    seen["events"] += 1
    own = {name: module for name, module in sys.modules.copy().items() if name.startswith("waterloss")}
    seen["half_run"] += [name for name, module in own.items() if getattr(module.__spec__, "_initializing", False)]

loader, timer = Loader(app), QTimer()
timer.timeout.connect(between_slices)
loader.loaded.connect(app.quit)
loader.failed.connect(lambda reason: (seen.update(failure=reason), app.quit()))
timer.start(1)
loader.start()
app.exec()
print(json.dumps({**seen, "loaded": "waterloss.plugin.panel.dock" in sys.modules}))
"""


def opened(*broken):
    return json.loads(run([sys.executable, "-c", SCRIPT, *broken]).stdout)


def test_events_go_on_and_meet_no_module_half_run():
    seen = opened()
    assert seen["loaded"] and seen["events"] > 20 and not seen["half_run"] and not seen["failure"]


def test_a_library_that_cannot_be_loaded_is_named():
    seen = opened("pandas._libs")
    assert "pandas" in seen["failure"] and not seen["loaded"]
