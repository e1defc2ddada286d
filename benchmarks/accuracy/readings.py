"""How many real readings the checks leave out: python -m waterloss.benchmarks.accuracy.readings"""

from __future__ import annotations

from collections import Counter
from pathlib import Path

from ...core.monitoring.meters import read_meters
from ...core.network.model import Network
from ...core.network.storage import read_model
from ...core.progress import Progress
from ...core.tables.series import read_series
from .leak_cases import INP


def report(title: str, network: Network | None, paths: list[Path], flow_unit: str = "L/s") -> None:
    given = kept = 0
    notices: Counter[tuple[str, str]] = Counter()
    for path in paths:
        log, progress = read_series(path), Progress()
        meters = read_meters(network, log, flow_unit, progress, holds="" if network else "flow")
        unused = [name for notice in progress.notices if notice.code == "column-unused" for name in notice.elements]
        given += int(log.values.drop(columns=unused).count().sum())
        kept += sum(len(meter.readings) for meter in meters)
        notices.update((notice.code, notice.about) for notice in progress.notices)
    print(f"{title}: {given - kept:,} of {given:,} readings left out ({1 - kept / given:.4%})")
    for (code, about), count in sorted(notices.items()):
        print(f"  {code} {about}: {count} log(s)")


def main() -> None:
    cases = INP.parents[1] / "cases"
    report("Ten districts", None, [INP.parent / "district_inflows.csv"])
    bristol = read_model(cases / "bristol" / "model.inp", Progress())
    report("Bristol, three weeks", bristol, [cases / "bristol" / "history.csv"])
    report("Bristol, single days", bristol, sorted((cases / "bristol").glob("2*.csv")))
    town = read_model(INP / "L-TOWN.inp", Progress())
    report("L-Town, simulated days", town, sorted((cases / "ltown").glob("case*.csv")), "m3/h")


if __name__ == "__main__":
    main()
