"""The announced error beside the saved model's: python -m waterloss.benchmarks.accuracy.bristol_calibration

The saved model is run by EPANET 2.3, and its register's offsets are added to the logs as they are in the files.
"""

from __future__ import annotations

import tempfile
from pathlib import Path

import epanet.toolkit as en
import numpy as np
import pandas as pd

from ...core.hydraulics.export import export_inp
from ...core.network.model import Network
from ...core.network.storage import read_model
from ...core.progress import Progress
from ...core.tables.units import DAY_S
from ...core.workflows.calibrate import calibrate
from .leak_cases import INP, STEP_S

BRISTOL = INP.parents[1] / "cases" / "bristol"


def day_of_pressures(network: Network, nodes: list[str], folder: Path) -> pd.DataFrame:
    """By second of the day. The model's days are all alike."""
    (folder / "run.inp").write_text(export_inp(network, Progress()), encoding="utf-8")
    project, rows = en.createproject(), {}
    en.open(project, str(folder / "run.inp"), str(folder / "report"), "")
    en.settimeparam(project, en.DURATION, DAY_S - STEP_S)
    en.openH(project)
    en.initH(project, 0)
    while not rows or en.nextH(project):
        time_s = en.runH(project)
        rows[time_s] = [en.getnodevalue(project, en.getnodeindex(project, node), en.PRESSURE) for node in nodes]
    en.deleteproject(project)
    return pd.DataFrame.from_dict(rows, orient="index", columns=nodes)


def compare(saved: Network, series: pd.DataFrame, folder: Path) -> None:
    given, loggers = read_model(BRISTOL / "model.inp", Progress()), list(series["id"][series.unit == "m"].unique())
    history = pd.read_csv(BRISTOL / "history.csv", index_col=0, parse_dates=True)
    later = pd.concat(pd.read_csv(path, index_col=0, parse_dates=True) for path in sorted(BRISTOL.glob("2024-*.csv")))
    periods = {"held back": history[history.index >= series.time[series.held_back].min()]}
    periods.update({f"month {month}": log for month, log in later.groupby(later.index.month)})
    for name, model in (("given", given), ("saved", saved)):
        day_m = day_of_pressures(model, loggers, folder)
        offset_m = model.instruments.set_index("id").offset.reindex(loggers).fillna(0)
        for period, log in periods.items():
            errors_m = (log.reindex(columns=loggers) + offset_m).to_numpy() - day_m.loc[
                (log.index - log.index.normalize()).seconds
            ]
            print(f"{name} model, {period}: {np.sqrt(np.nanmean(errors_m**2)):.3f} m")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        output = Path(scratch) / "calibrated.gpkg"
        result = calibrate(BRISTOL / "model.inp", BRISTOL / "history.csv", flow_unit="L/s", output=output)
        print(f"Announced: {result.rmse_before_m:.3f} m before, {result.rmse_m:.3f} m after")
        compare(read_model(output, Progress()), result.series, Path(scratch))
