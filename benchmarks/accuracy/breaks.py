"""Forecast Kitchener's breaks of 2012-16 from those up to 2011. Give the folder of mains.csv and breaks.csv."""

from __future__ import annotations

import sys
from pathlib import Path

from ...core.planning.breaks.rates import back_test
from ...core.workflows.forecast_breaks import forecast_breaks


def main(folder: Path) -> None:
    done = forecast_breaks(folder / "mains.csv", id_field="WATMAINID", breaks=folder / "breaks.csv").detail
    test = back_test(done.pipes, done.record, held=5)
    if test:
        print(f"{test.first}-{test.last}: {test.forecast:.0f} breaks forecast, {test.actual:.0f} seen")
        for name, share in test.caught_pct.items():
            print(f"{name}: {share:.1f} % in the worst tenth of the length")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
