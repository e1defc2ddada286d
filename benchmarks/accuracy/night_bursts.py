"""How many synthetic bursts, added to ten real districts' inflows, the night-flow analysis flags in time."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

Run = Callable[..., dict[str, Any]]
DAY = pd.Timedelta(days=1)
#: One burst starts in the first half of each spell, and is repaired some days later.
SPELL_DAYS, RUNNING_DAYS = 60, (7, 21)


def analysed(path: Path, run: Run, folder: Path) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The usable nights and the steps."""
    files = {name: str(folder / f"{name}.csv") for name in ("OUTPUT", "NIGHTS", "STEPS")}
    run("nightflow", INFLOW=str(path), FLOW_UNIT="L/s", **files)
    nights = pd.read_csv(files["NIGHTS"], parse_dates=["date"])
    return nights[nights.status == "ok"], pd.read_csv(files["STEPS"], parse_dates=["date", "flagged"])


def trial(path: Path, nights: pd.DataFrame, run: Run, folder: Path, seed: int, share: float = 0.2) -> pd.DataFrame:
    """One row a burst. Each is `share` of the median night flow of the 14 usable nights before it."""
    log = pd.read_csv(path, index_col=0)
    times = pd.to_datetime(log.index, format="%d/%m/%Y %H:%M")
    random, bursts = np.random.default_rng(seed), []
    for column, (zone, own) in zip(log.columns, nights.groupby("zone", sort=False)):
        spells = np.arange(
            14 + random.integers(SPELL_DAYS // 2), (own.date.max() - own.date.min()).days - 33, SPELL_DAYS
        )
        for spell in spells:
            start = own.date.min() + pd.Timedelta(hours=int(24 * spell + random.integers(12 * SPELL_DAYS)))
            flow_lps = share * own.mnf_lps[own.date < start.floor("D")].tail(14).median()
            log.loc[(times >= start) & (times < start + int(random.integers(*RUNNING_DAYS)) * DAY), column] += flow_lps
            first, later = start.ceil("D"), own.date[own.date >= start.ceil("D")]
            bursts.append((zone, start, flow_lps, first + 2 * DAY, later.head(3).max()))
    log.to_csv(folder / "bursts.csv")
    _, steps = analysed(folder / "bursts.csv", run, folder)
    found = pd.DataFrame(bursts, columns=["zone", "start", "flow_lps", "third_night", "third_usable"])
    found = pd.merge_asof(
        found.sort_values("start"),
        steps.assign(raised=steps.flagged + pd.Timedelta(hours=5)).sort_values("raised"),
        left_on="start",
        right_on="raised",
        by="zone",
        direction="forward",
    )
    return found.assign(
        in_three_nights=found.flagged <= found.third_night, in_three_usable=found.flagged <= found.third_usable
    )


def alarms_per_year(nights: pd.DataFrame, steps: pd.DataFrame) -> float:
    """Per 365 usable nights. Every alarm in the logs as they are counts as false, though some may be real bursts."""
    return 365 * len(steps) / len(nights)
