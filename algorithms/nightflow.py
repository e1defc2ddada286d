"""Leakage and new bursts from inflow logs."""

from __future__ import annotations

from ..core.workflows.night_flow import NightFlowResult, night_flow
from .common.adapter import Adapter, Looks


class NightFlow(Adapter):
    JOB = night_flow

    def looks(self, result: NightFlowResult) -> Looks:
        from ..core.losses.night import fields
        from ..maps import styles

        if result.made["output"].geometry is None:
            return {}
        shades = styles.graduated(fields.RECOVERABLE, result.detail.zones.recoverable_m3d)
        return {"output": [shades, styles.labels(fields.ZONE_FIELDS[0])]}
