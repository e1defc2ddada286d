"""The main job: how much is lost, and where."""

from __future__ import annotations

from ..core.workflows.analyse_losses import Losses, analyse_losses
from .common.adapter import Adapter, Looks


class AnalyseLosses(Adapter):
    JOB = analyse_losses

    def looks(self, result: Losses) -> Looks:
        from ..maps.loss_styles import notice_style, pipe_loss_style, zone_loss_style

        analysis = result.detail
        return {
            "zone_losses": [zone_loss_style(analysis.zones)],
            "pipe_losses": [pipe_loss_style(analysis.pipes)],
            "notice_layer": [notice_style()],
        }
