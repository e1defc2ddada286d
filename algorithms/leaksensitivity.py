"""What a set of loggers can and cannot see."""

from __future__ import annotations

from ..core.workflows.leak_sensitivity import Sensitivity, leak_sensitivity
from .common.adapter import Adapter, Looks


class LeakSensitivity(Adapter):
    JOB = leak_sensitivity

    def looks(self, result: Sensitivity) -> Looks:
        from ..maps.logger_styles import leak_index_style, sight_style

        return {"output": [sight_style(result.detail)], "leak_index": [leak_index_style()]}
