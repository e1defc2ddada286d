"""python -m waterloss.benchmarks.speed.study [CUSTOMERS]: add a month to a synthetic study of 1 and 5 years."""

from __future__ import annotations

import json
import shutil
import sqlite3
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from .processes import apart

COLUMNS, ROWS = 20, 15
LAST = pd.Timestamp("2025-01-01")
_RECENT = 6
NAMES = [f"D{number}" for number in range(COLUMNS * ROWS)]


def _ids(count: int) -> np.ndarray:
    return np.array([f"A{number:08}" for number in range(count)], dtype=object)


def _bills(ids: np.ndarray, month: pd.Timestamp) -> pd.DataFrame:
    """Each customer is read on its own day of the month."""
    day = pd.to_timedelta(np.arange(len(ids)) % 28, unit="D")
    volumes = np.random.default_rng(month.toordinal()).poisson(12, len(ids)).astype(float)
    start, end = month + day, month + pd.DateOffset(months=1) + day
    return pd.DataFrame({"customer_id": ids, "start": start, "end": end, "volume_m3": volumes})


def _readings(count: int, months: pd.DatetimeIndex) -> pd.DataFrame:
    days = (months - pd.Timestamp("2015-01-01")).days.to_numpy()
    return pd.DataFrame({"date": months, **{f"{name} (m3)": days * 0.6 * count / len(NAMES) for name in NAMES}})


def prepare(folder: Path, count: int) -> None:
    """The last half year, through the study's own functions but with no files to parse."""
    from ...core.progress import Progress
    from ...core.study.billed import update_billed
    from ...core.study.bills import Ledger
    from ...core.study.districts import Districts
    from ...core.study.store import Study

    ids, study, months = _ids(count), Study(), pd.date_range(end=LAST, periods=_RECENT + 1, freq="MS")
    squares = [
        shapely.box(1000 * x, 1000 * y, 1000 * x + 1000, 1000 * y + 1000) for x in range(COLUMNS) for y in range(ROWS)
    ]
    points = shapely.points(np.random.default_rng(0).random((count, 2)) * [1000 * COLUMNS, 1000 * ROWS])
    districts = Districts(study)
    districts.set_zones(gpd.GeoDataFrame({"zone": NAMES}, geometry=squares, crs=32637), "", Progress())
    districts.set_customers(gpd.GeoDataFrame({"id": ids}, geometry=points, crs=32637), Progress())
    ledger = Ledger(study, districts.ids)
    for month in months[:-1]:
        ledger.add(_bills(ids, month).assign(meter_id=""), "", Progress())
    update_billed(study, ledger, districts, Progress())
    study.settings["bill_end_day"] = "excluded"
    study.write(folder / "recent.gpkg")
    _bills(ids, LAST).to_csv(folder / "bills.csv", index=False)
    _readings(count, months[-1:] + pd.DateOffset(months=1)).to_csv(folder / "readings.csv", index=False)


def lengthen(folder: Path, count: int, years: int) -> None:
    """Earlier months are copies of the first month's block: as large as their own, and far quicker to make."""
    from ...core.study.store import Study
    from ...core.workflows.track_losses import track_losses

    path, months = (
        shutil.copy(folder / "recent.gpkg", folder / "study.gpkg"),
        pd.date_range(end=LAST, periods=12 * years + 1, freq="MS"),
    )
    first = months[-_RECENT - 1]
    with closing(sqlite3.connect(path)) as file, file:
        about, data = file.execute("SELECT about, data FROM study_blocks WHERE kind = 'bills' ORDER BY key").fetchone()
        for month in months[months < first]:
            moved = json.loads(about)
            moved.update({name: moved[name] - (first - month).days for name in ("first", "until", "early", "late")})
            file.execute(
                "INSERT INTO study_blocks VALUES ('bills', ?, ?, ?)", (f"{month:%Y-%m}", json.dumps(moved), data)
            )
    study = Study(path)
    billed = study.table("billed").query(f"month > '{first:%Y-%m}'")
    usual = billed[billed.month == billed.month.min()]
    earlier = [
        usual.assign(month=f"{month:%Y-%m}", billed_m3=usual.billed_m3 * month.days_in_month / 31)
        for month in months[months <= first]
    ]
    study.put("billed", pd.concat([*earlier, billed]))
    study.settings["billed_basis"][1] -= (first - months[0]).days
    study.write(folder / "longer.gpkg")
    track_losses(folder / "longer.gpkg", inflow=_readings(count, months), output=path)


def add_month(folder: Path) -> tuple[float, float]:
    """Seconds on the clock and of CPU, from the two CSV files to the study, its months and its page."""
    from ...core.workflows.track_losses import track_losses

    files = {"billing": "bills.csv", "inflow": "readings.csv", "output": "study.gpkg", "months": "months.gpkg"}
    clock, cpu = time.perf_counter(), time.process_time()
    run = track_losses(
        folder / "study.gpkg", **{key: folder / name for key, name in files.items()}, report=folder / "r.html"
    )
    if run.last_month != f"{LAST:%Y-%m}" or not 30 < run.nrw_pct < 40:
        raise RuntimeError(run)
    return time.perf_counter() - clock, time.process_time() - cpu


def main(count: int = 1_000_000) -> None:
    print("| Years stored | Study, MB | s | CPU, s | Memory, MB |\n" + "|---" * 5 + "|")
    with tempfile.TemporaryDirectory() as scratch:
        apart(prepare, Path(scratch), count)
        for years in (1, 5):
            apart(lengthen, Path(scratch), count, years)
            (seconds, cpu_s), peak_mb = apart(add_month, Path(scratch))
            size_mb = (Path(scratch) / "study.gpkg").stat().st_size / 1e6
            print(f"| {years} | {size_mb:,.0f} | {seconds:.1f} | {cpu_s:.1f} | {peak_mb:,.0f} |", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
