"""Districts that play by month."""

from __future__ import annotations

from ..core.workflows.track_losses import Tracking, track_losses
from .common.adapter import Adapter, Looks


class TrackLosses(Adapter):
    JOB = track_losses

    def looks(self, result: Tracking) -> Looks:
        from ..core.report.tracking.story import Classes
        from ..core.study import fields as f
        from ..maps import styles

        months, league, pipes = map(result.detail.table, ("months", "league", "pipe_losses"))
        shown, names = Classes.of(months), styles.labels(f.ZONE)
        colours = styles.graduated(shown.field, months[shown.field.name], breaks=shown.breaks)
        return {
            "months": [colours, names, styles.temporal(f.START, f.END)],
            "league": [styles.graduated(f.RECOVERABLE, league.recoverable_m3d), names],
            "pipe_losses": [styles.graduated(f.PIPE_RATE, pipes.loss_m3d_km)],
        }
