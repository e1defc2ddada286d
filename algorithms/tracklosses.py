"""Districts that play by month."""

from __future__ import annotations

from ..core.workflows.track_losses import Tracking, track_losses
from .common.adapter import Adapter, Looks


class TrackLosses(Adapter):
    JOB = track_losses

    def looks(self, result: Tracking) -> Looks:
        from ..core.study import fields as f
        from ..core.zones.fields import NRW_PCT, SUPPLIED
        from ..maps import styles

        months, league, pipes = map(result.detail.table, ("months", "league", "pipe_losses"))
        shown, names = NRW_PCT if months.nrw_pct.notna().any() else SUPPLIED, styles.labels(f.ZONE)
        return {
            "months": [styles.graduated(shown, months[shown.name]), names, styles.temporal(f.START, f.END)],
            "league": [styles.graduated(f.RECOVERABLE, league.recoverable_m3d), names],
            "pipe_losses": [styles.graduated(f.PIPE_RATE, pipes.loss_m3d_km)],
        }
