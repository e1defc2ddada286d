"""python -m waterloss.benchmarks.accuracy.tracking [FIRST_SEED COUNT]: a study of synthetic towns against the truth."""

from __future__ import annotations

import sys
from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

FIRST = pd.Timestamp("2023-01-01")
#: Days simulated before the first month and after the last.
_MARGIN = 70


@dataclass(frozen=True, eq=False)
class Town:
    #: Keywords of `track_losses`.
    inputs: dict[str, Any]
    #: zone, month and nrw_pct.
    months: pd.DataFrame
    #: zone, month, kind and change_m3d. Each fall is a repair.
    changes: pd.DataFrame


def town(seed: int, districts: int = 12, months: int = 20, most: int = 400, rough: bool = True) -> Town:
    """Squares in a row. D1 is fed through D0, D2's meter rolls over, D3's is replaced and D4's stops.

    Every second district from D5 on has a step of 12 to 35 % of its supply, on any day. A `rough` town has estimated
    bills, and accounts that open and close.
    """
    random = np.random.default_rng(seed)
    last = FIRST + pd.DateOffset(months=months)
    days = pd.date_range(FIRST - pd.Timedelta(days=_MARGIN), last + pd.Timedelta(days=_MARGIN))
    month = (days.year * 12 + days.month - days[0].year * 12 - days[0].month).to_numpy()
    season = 1 + random.uniform(0.05, 0.25) * np.sin(2 * np.pi * (days.day_of_year.to_numpy() / 365 + random.random()))
    season *= random.normal(1, 0.03, len(days))
    names, places, bills, inflows, truth, changes = [f"D{n}" for n in range(districts)], [], [], [], [], []
    for number, name in enumerate(names):
        count = int(random.integers(50, most))
        use = random.lognormal(-0.9, 0.6, (count, 1)) * season * random.normal(1, 0.1, (count, month[-1] + 1))[:, month]
        ids = [f"{name}-{each}" for each in range(count)]
        bills += [_bills(account, own, days, random, rough) for account, own in zip(ids, use)]
        places.append(
            pd.DataFrame(
                {"account": ids, "x": 1000 * (number + random.random(count)), "y": 1000 * random.random(count)}
            )
        )
        billed = use.sum(axis=0)
        lost = np.full(len(days), billed.mean() * random.uniform(0.15, 0.9)) * (
            1 + np.arange(len(days)) * random.uniform(0, 1e-4)
        )
        if number >= 5 and number % 2:
            day, size = (
                random.integers(_MARGIN + 90, len(days) - _MARGIN - 60),
                (billed + lost).mean() * random.uniform(0.12, 0.35),
            )
            size = -size if size < 0.8 * lost.mean() and random.random() < 0.7 else size
            lost[day:] += size
            changes.append((name, days[day], "rise" if size > 0 else "fall", size))
        inflow = (
            billed * random.uniform(1, 1.08) + lost * random.normal(1, random.uniform(0.01, 0.03), month[-1] + 1)[month]
        )
        inflows.append(inflow)
        sums = pd.DataFrame({"supplied": inflow, "billed": billed}).groupby(days.strftime("%Y-%m")).sum()
        truth.append(
            pd.DataFrame({"zone": name, "month": sums.index, "nrw_pct": 100 - 100 * sums.billed / sums.supplied})
        )
    inflows[0] = inflows[0] + inflows[1]
    readings = []
    for number, inflow in enumerate(inflows):
        read = days.get_indexer(pd.date_range(FIRST, last, freq="MS")) + random.integers(-4, 5, months + 1)
        fault = random.integers(read[2], read[-1] - 120) if number in (3, 4) and months > 7 else len(days)
        counted = inflow * ((np.arange(len(days)) < fault) | (np.arange(len(days)) > fault + 70) | (number != 4))
        total = np.cumsum(counted) - counted + random.integers(20_000, 60_000)
        total[fault:] -= total[fault:][:1] * (number == 3)
        total = (total - total[len(days) // 2]) % 1e6 if number == 2 else total
        readings.append(pd.DataFrame({"date": days[read], "meter": f"M{number}", "reading_m3": total[read].round()}))
        changes += [(names[number], days[fault], "meter", np.nan)] if fault < len(days) else []
    points, billing, events = (
        pd.concat(places, ignore_index=True),
        pd.concat(bills),
        pd.DataFrame(changes, columns=["zone", "date", "kind", "change_m3d"]),
    )
    squares = [shapely.box(1000 * number, 0, 1000 * number + 1000, 1000) for number in range(districts)]
    inputs = {
        "zones": gpd.GeoDataFrame({"zone": names}, geometry=squares, crs=32637),
        "customers": gpd.GeoDataFrame(points[["account"]], geometry=shapely.points(points.x, points.y), crs=32637),
        "billing": billing[(billing["to"] > FIRST) & (billing["from"] < last)].reset_index(drop=True),
        "inflow": pd.concat(readings, ignore_index=True),
        "meters": pd.DataFrame(
            {
                "meter": [f"M{n}" for n in range(districts)],
                "from_zone": ["", "D0", *[""] * (districts - 2)],
                "to_zone": names,
            }
        ),
    }
    if (events.kind == "fall").any():
        inputs["repairs"] = events[events.kind == "fall"][["zone", "date"]]
    known = pd.concat(truth, ignore_index=True).query(f"'{FIRST:%Y-%m}' <= month < '{last:%Y-%m}'")
    return Town(inputs, known, events.assign(month=[f"{date:%Y-%m}" for date in events.date]))


def _bills(account: str, use: np.ndarray, days: pd.DatetimeIndex, random: Any, rough: bool) -> pd.DataFrame:
    """Whole m³ from a register read about every 30 days. `use` is emptied for the days on which the account is shut."""
    read = np.arange(random.integers(3, 33), len(days) - 4, 30.4).astype(int)
    read += random.integers(-2, 3, len(read))
    if rough and random.random() < 0.08:
        cut = random.integers(2, len(read) - 2)
        read = read[:cut] if random.random() < 0.5 else read[cut:]
        use[: read[0]] = use[read[-1] :] = 0
    register, guessed = (np.cumsum(use) - use)[read], (random.random(len(read)) < 0.05) & rough
    guessed[[0, -1]] = False
    register += guessed * random.normal(0, 0.25, len(read)) * 30 * use.max() / 1.5
    volumes = np.diff(np.maximum.accumulate(register).round())
    rows = {"account": account, "from": days[read[:-1]], "to": days[read[1:]], "volume_m3": volumes}
    return pd.DataFrame({**rows, "estimated": np.where(guessed[1:], "yes", "no")})


def scores(
    months: pd.DataFrame, changes: pd.DataFrame, true_months: pd.DataFrame, true_changes: pd.DataFrame
) -> dict[str, int]:
    """Counts. Districts with a faulty meter are left out of the months; a change is dated if it is within a month."""
    faults = true_changes.kind == "meter"
    both = true_months[~true_months.zone.isin(true_changes.zone[faults])].merge(months, "left", ["zone", "month"])
    pairs = changes.reset_index().merge(true_changes.reset_index(), on=["zone", "kind"])
    pairs = pairs[(pd.to_datetime(pairs.month_x) - pd.to_datetime(pairs.month_y)).abs() <= pd.Timedelta(days=31)]
    found = true_changes.index.isin(pairs.index_y)
    return {
        "months": len(both),
        "within a point": int(((both.nrw_pct_x - both.nrw_pct_y).abs() <= 1).sum()),
        "changes": int((~faults).sum()),
        "dated": int((found & ~faults).sum()),
        "false": int((~changes.index.isin(pairs.index_x) & (changes.kind != "meter")).sum()),
        "faults": int(faults.sum()),
        "marked": int((found & faults).sum()),
    }


def main(first: int = 100, count: int = 10) -> None:
    from ...core.workflows.track_losses import track_losses

    rows = {}
    for seed in range(first, first + count):
        made = town(seed, 16, 18 + seed % 13)
        run = track_losses(**made.inputs)
        saved = run.savings.merge(made.changes, on="zone")
        inside = ((saved.saved_m3d + saved.change_m3d).abs() <= saved.margin_m3d).sum()
        rows[seed] = {
            **scores(run.months, run.changes, made.months, made.changes),
            "repairs": len(saved),
            "in margin": inside,
        }
    table = pd.DataFrame(rows).T
    print(pd.concat([table, table.sum().to_frame("all").T]).to_string())


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
