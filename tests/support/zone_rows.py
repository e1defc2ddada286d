"""Synthetic rows of ZONE_LOSSES, with the fields that the first release wrote."""

import pandas as pd

from waterloss.core.zones.figures import upgraded

ZONE = {
    **{"zone": "A", "basis": "metered", "caution": "", "connections": 4000.0, "mains_km": 20.0, "pressure_m": 30.0},
    **{"billed_m3d": 400.0, "unbilled_m3d": 0.0, "apparent_m3d": 20.0, "real_m3d": 400.0},
    **{"uarl_m3d": 44.4, "ili": 9.0, "ili_band": "D"},
    **{"nrw_margin_pct": 10.0, "real_margin_pct": 20.0, "uarl_margin_pct": 10.0, "ili_margin_pct": 22.0},
}


def zones(*changes):
    table = pd.DataFrame([{**ZONE, **change} for change in changes])
    nrw = table.unbilled_m3d + table.apparent_m3d + table.real_m3d
    return upgraded(
        table.assign(
            supplied_m3d=table.billed_m3d + nrw,
            nrw_m3d=nrw,
            nrw_pct=100 * nrw / (table.billed_m3d + nrw),
            real_m3d_km=table.real_m3d / table.mains_km,
            real_l_conn_d=1000 * table.real_m3d / table.connections,
        )
    )
