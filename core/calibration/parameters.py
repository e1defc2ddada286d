"""The fitted values in users' units, and how far the readings bear each one out."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..estimate import Z_95
from ..network.model import Network
from .fields import AT_LIMIT, DETERMINED, NOT_ADDED, SHUT_VALVE, THROTTLED_VALVE, UNDETERMINED, WEAK
from .fit import Fitted
from .forward import Trial
from .unknowns import DEMAND, LEAKAGE, NEW_LEAKAGE, OFFSET, ROUGHNESS, Unknowns, roughness_scale
from .valves import Restriction, valve_names

_ROUGHNESS_UNITS = {"H-W": "C", "D-W": "mm", "C-M": "n"}
#: The 95 % margin within which a value is determined, in the unit of its unknown.
_DETERMINED = {ROUGHNESS: 0.05, DEMAND: 0.05, LEAKAGE: 0.2, NEW_LEAKAGE: 0.2, OFFSET: 0.1}
#: At this correlation, half of one value's variance is the other's.
_CONFUSED = 0.7


def parameter_table(
    unknowns: Unknowns, start: Trial, fitted: Fitted, valves: list[Restriction], heads: list[dict]
) -> pd.DataFrame:
    """The valves that were found come first, then the heads that were logged."""
    rows = [*(_valve_row(unknowns.network, valve) for valve in valves), *heads]
    table = _fitted_rows(unknowns, start, fitted)
    if not rows:
        return table
    return pd.concat([pd.DataFrame(rows), table], ignore_index=True)[table.columns].fillna({"confused_with": ""})


def _valve_row(network: Network, valve: Restriction) -> dict:
    name, *others = (name for link in (valve.link, *valve.rivals) for name in valve_names(network, link))
    return {
        "kind": SHUT_VALVE if valve.is_shut else THROTTLED_VALVE,
        "group": name,
        "unit": "" if valve.is_shut else "K",
        "before": np.nan if valve.is_shut else 0.0,
        "after": np.nan if valve.is_shut else valve.loss,
        "status": DETERMINED if valve.determined else WEAK if valve.clear else UNDETERMINED,
        "confused_with": ", ".join(others),
    }


def _fitted_rows(unknowns: Unknowns, start: Trial, fitted: Fitted) -> pd.DataFrame:
    table, values, error = unknowns.table, fitted.trial.values, fitted.error
    formula = unknowns.network.options.headloss
    scaled, leaks, own = unknowns.are(ROUGHNESS, DEMAND), unknowns.are(LEAKAGE, NEW_LEAKAGE), unknowns.are(LEAKAGE)
    per_unit = np.where(scaled, table.before * np.exp(values * scaled), np.where(leaks, fitted.trial.unit_leak_lps, 1))
    enough = table.kind.map(_DETERMINED) * np.where(unknowns.are(ROUGHNESS), roughness_scale(unknowns.network), 1)
    at_limit = np.isclose(values, table.low) | np.isclose(values, table.high)
    uninformed = error > table.sd / 2
    status = np.select(
        [fitted.dropped, uninformed & (Z_95 * error > enough), at_limit, Z_95 * error <= enough],
        [NOT_ADDED, UNDETERMINED, AT_LIMIT, DETERMINED],
        WEAK,
    )
    spread = np.sqrt(fitted.covariance.diagonal())
    likeness = np.abs(fitted.covariance / np.outer(spread, spread)) * (1 - np.eye(len(table)))
    names = (table.kind + ": " + table.group).to_numpy()
    confused = (likeness.max(axis=1) > _CONFUSED) & np.isin(status, (WEAK, UNDETERMINED))
    return table[["kind", "group"]].assign(
        unit=np.select([unknowns.are(ROUGHNESS), unknowns.are(OFFSET)], [_ROUGHNESS_UNITS[formula], "m"], "L/s"),
        before=np.where(leaks, start.unit_leak_lps * own, table.before),
        after=per_unit * np.where(scaled, 1, own + values),
        margin=np.where(fitted.dropped, np.nan, Z_95 * error * per_unit),
        status=status,
        confused_with=np.where(confused, names[likeness.argmax(axis=1)], ""),
    )
