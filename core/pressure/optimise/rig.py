"""A layout held open in EPANET, so that trying other settings costs only the run."""

from __future__ import annotations

import ctypes

import numpy as np

from ...hydraulics.session import Session
from ...hydraulics.toolkit import LinkValue
from ...progress import Progress
from ..performance import Watcher, measure_in
from ..schedules import period_at
from ..verdict import Baseline, Verdict
from .plan import Layout

# EPANET's codes.
_CONTROL_COUNT, _AT_CLOCK_TIME = 5, 3


class Rig(Session):
    def __init__(self, layout: Layout, progress: Progress) -> None:
        # Settings that differ give each valve a control for each period, after the model's own.
        stand_ins_m = np.tile(np.arange(1.0, len(layout.starts_s) + 1), (len(layout.valve_ids), 1))
        super().__init__(layout.set_to(stand_ins_m), progress)
        self.layout, self._valves = layout, layout.links

    def try_out(self, settings_m: np.ndarray, baseline: Baseline, watcher: Watcher) -> Verdict:
        """The verdict's network has the layout's elements, but not these settings."""
        starts_s = self.layout.starts_s
        first_m = settings_m[:, period_at(starts_s, self.network.options.start_clock_s)]
        self.set_links(LinkValue.INITIAL_SETTING, self._valves, first_m)
        if len(starts_s) > 1:
            self._schedule(settings_m)
        return baseline.judge(measure_in(self, baseline.service, self._progress, baseline.run, watcher))

    def _schedule(self, settings_m: np.ndarray) -> None:
        count, links = ctypes.c_int(), self._engine_link[self._valves]
        self.project.call("EN_getcount", _CONTROL_COUNT, ctypes.byref(count))
        fed_m, fed_links = settings_m[links > 0], links[links > 0].tolist()
        for control, ((valve, period), setting_m) in enumerate(np.ndenumerate(fed_m), count.value - fed_m.size + 1):
            start_s = float(self.layout.starts_s[period])
            self.project.call("EN_setcontrol", control, _AT_CLOCK_TIME, fed_links[valve], float(setting_m), 0, start_s)
