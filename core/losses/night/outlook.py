"""Each zone's night flow against the usual target, its leakage at another pressure, and where to log pressure."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...estimate import ratio
from ...fields import Field, text_field
from ...network.model import Network
from ...tables.units import HOUR_S
from ...text import tr
from .. import pressure_point
from ..settings import TARGET_NIGHT_LPH

FIELDS = (
    Field("net_night_lph", tr("Net night flow per connection"), "L/h", decimals=1),
    text_field("night_target", tr("Target of {most:g} L/h per connection", most=TARGET_NIGHT_LPH)),
    Field("new_pressure_m", tr("New night pressure"), "m", decimals=1),
    Field("new_leakage_m3d", tr("Leakage at the new pressure"), "m³/day", decimals=1),
    *pressure_point.FIELDS,
)


def with_outlook(zones: pd.DataFrame, facts: pd.DataFrame, network: Network | None) -> pd.DataFrame:
    """`zones`, as the analysis returns them, with `FIELDS`."""
    own = facts.loc[zones.zone].set_axis(zones.index)
    net = ratio((zones.mnf_lps - zones.night_use_lps).clip(lower=0) * HOUR_S, zones.connections)
    relative = own.new_pressure / zones.night_pressure_m
    fixed_pct = own.fixed_area.fillna(zones.fixed_area_pct)
    kept = (fixed_pct / 100 * relative**0.5 + (1 - fixed_pct / 100) * relative**1.5).fillna(relative**zones.n1)
    points = pressure_point.pressure_points(network).reindex(own.get("model_zone", zones.zone)).set_axis(zones.index)
    return zones.assign(
        net_night_lph=net,
        night_target=np.select([net < TARGET_NIGHT_LPH, net >= TARGET_NIGHT_LPH], ["met", "missed"], ""),
        fixed_area_pct=fixed_pct,
        new_pressure_m=own.new_pressure,
        new_leakage_m3d=zones.leakage_m3d * kept,
        **points,
    )
