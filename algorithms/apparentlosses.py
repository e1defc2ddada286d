"""Apparent losses by zone, and a map of the accounts worth a visit."""

from __future__ import annotations

from ..core.workflows.apparent_losses import Apparent, apparent_losses
from .common.adapter import Adapter, Looks


class ApparentLosses(Adapter):
    JOB = apparent_losses

    def looks(self, result: Apparent) -> Looks:
        from ..core.losses.apparent.fields import DAILY, ZONE
        from ..maps import styles
        from ..maps.loss_styles import account_style

        by_zone = [styles.graduated(DAILY, result.detail.apparent_m3d), styles.labels(ZONE)]
        return {"output": by_zone, "accounts": [account_style()]}
