"""Districts, their boundaries and their monitoring points."""

from __future__ import annotations

from itertools import cycle

from ..core.text import tr
from ..core.workflows.design_districts import DesignedDistricts, design_districts
from .common.adapter import Adapter, Looks


class DesignDistricts(Adapter):
    JOB = design_districts

    def looks(self, result: DesignedDistricts) -> Looks:
        from ..core.network.schema import ZONE
        from ..core.planning import districts as d
        from ..core.report.colours import BLACK, BLUE, GREEN, PURPLE, RED, SERIES
        from ..maps import styles

        zones = {name: (name, colour, 1.3) for name, colour in zip(result.detail.districts.zone, cycle(SERIES))}
        actions = {d.METER: (tr("Meter"), BLACK, 1.8, "square"), d.CLOSE: (tr("Close"), RED, 1.8, "diamond")}
        roles = {
            d.INLET: (tr("Inlet meter"), BLUE, 1.2, "square"),
            d.AVERAGE: (tr("Average-pressure point"), GREEN, 1.8),
            d.CRITICAL: (tr("Critical point"), PURPLE, 2.2, "triangle"),
        }
        return {
            "districts": [styles.categories(ZONE, zones)],
            "boundaries": [styles.categories(d.ACTION, actions)],
            "points": [styles.categories(d.ROLE, roles)],
        }
