"""Flows and pressures that play in time."""

from __future__ import annotations

from ..core.text import tr
from ..core.workflows.simulate import Simulation, simulate
from .common.adapter import Adapter, Looks


class Simulate(Adapter):
    JOB = simulate

    def looks(self, result: Simulation) -> Looks:
        from ..core.hydraulics import results
        from ..maps import styles

        recorder, playing = result.detail, styles.temporal(results.TIME, results.END_TIME)
        flows = styles.graduated(results.FLOW, recorder.flows_lps(), styles.FLOW, magnitude=True)
        arrows = styles.flow_arrows(results.FLOW, still_below=1e-3)
        pressures = styles.graduated(
            results.PRESSURE, recorder.pressures_m(), styles.PRESSURE, sizes=(0.9, 0.9), no_value=tr("Cut off")
        )
        return {"links": [flows, arrows, playing], "nodes": [pressures, playing]}
