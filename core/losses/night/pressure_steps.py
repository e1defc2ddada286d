"""The leakage exponent from a night on which the pressure was lowered in steps."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.optimize import nnls

from ...progress import Progress
from ...tables import quantities as c
from ...tables.names import ZONE_HEADERS
from ...tables.reader import Table
from ...tables.zone_rows import notify_zones, renamed
from ...text import tr

COLUMNS = (
    c.Column("pressure", c.HEAD, highest=400, above_zero=True),
    *(c.Column(name, c.FLOW) for name in ("flow", "night_use", "bursts")),
)
PLAUSIBLE_N1 = (0.45, 2.55)
#: Over a smaller change of pressure, noise in the flow decides the exponent.
_LEAST_RANGE = 1.05


def step_test(table: Table, facts: pd.DataFrame, progress: Progress) -> pd.DataFrame:
    """`tested_n1` and `fixed_area_pct` for each zone of `facts`. Bursts are as at the zone's first row."""
    header = table.find(*ZONE_HEADERS)
    rows = c.read_columns(table, COLUMNS, progress, [header])
    empty = rows[["pressure", "flow"]].isna().any(axis=1)
    c.refuse(table, c.row_problems(empty, tr("give pressure_m and flow_lps for each step.")))
    zones = renamed(c.read_text(table, header), facts.index, table.source.name, progress)
    found = pd.DataFrame(np.nan, index=facts.index, columns=["tested_n1", "fixed_area_pct"])
    for zone, steps in rows.groupby(zones):
        use = steps.night_use.fillna(steps.night_use.mean()).fillna(facts.use_lps[zone])
        bursts = np.nan_to_num(steps.bursts.iloc[0]) * np.sqrt(steps.pressure / steps.pressure.iloc[0])
        background = steps.flow * facts.meter_factor[zone] - use - bursts
        narrow = pd.Series(steps.pressure.max() < _LEAST_RANGE * steps.pressure.min(), index=steps.index)
        c.refuse(
            table,
            [
                *c.row_problems(use.isna(), tr("night use is not known. Give night_use_lps, or the connections.")),
                *c.row_problems(background <= 0, tr("night use and bursts leave no leakage. Check them.")),
                *c.row_problems(narrow, tr("a test needs two pressures at least 5 % apart.")),
            ],
        )
        found.loc[zone] = _fit(steps.pressure.to_numpy(), background.to_numpy())
    wild = found.tested_n1.notna() & ~found.tested_n1.between(*PLAUSIBLE_N1)
    message = tr("The step test gives an N1 outside 0.5 to 2.5, which was not used. Check night use and the valves.")
    notify_zones(progress, "step-test-implausible", found.index[wild], message)
    return found


def _fit(pressure_m: np.ndarray, background_lps: np.ndarray) -> tuple[float, float]:
    """N1, and the share of the leak area at the first pressure that does not change with pressure."""
    relative = pressure_m / pressure_m[0]
    fixed, variable = nnls(np.column_stack([relative**0.5, relative**1.5]), background_lps)[0]
    return np.polyfit(np.log(relative), np.log(background_lps), 1)[0], 100 * fixed / (fixed + variable)
