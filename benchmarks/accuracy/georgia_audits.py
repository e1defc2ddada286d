"""The water balance against Georgia's filed AWWA audits."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...core.tables.units import VOLUME_UNITS

COLUMNS = {
    "WSID": "zone",
    "Year": "period",
    "Supplied": "supplied_mg",
    "Billed.Metered": "billed_metered_mg",
    "Billed.Unmetered": "billed_unmetered_mg",
    "Unbilled.Metered": "unbilled_metered_mg",
    "Unbilled.Unmetered": "unbilled_unmetered_mg",
    "Apparent.Losses": "apparent_mg",
    "Length.of.Mains": "mains_mi",
    "Service.COnnections": "connections",
    "Pressure": "pressure_psi",
}


def compared(path: Path, run: Callable[..., dict[str, Any]], folder: Path) -> pd.DataFrame:
    """The audits, with our figures and whether each is within 0.1 % of the one filed."""
    audits = pd.read_csv(path, encoding="latin-1")
    volumes = audits[list(COLUMNS)].rename(columns=COLUMNS).fillna({"billed_metered_mg": 0, "zone": "unnamed"})
    volumes.assign(days=365).to_csv(folder / "audits.csv", index=False)
    run("waterbalance", INPUT=str(folder / "audits.csv"), UARL_FORMULA="awwa", OUTPUT=str(folder / "balance.csv"))
    ours = pd.read_csv(folder / "balance.csv")
    real_mg, uarl_mg = (ours[name] / VOLUME_UNITS["MG"] for name in ("real_m3", "uarl_m3"))
    two_decimals = np.isclose(audits.ILI.round(2), audits.ILI, rtol=0, atol=1e-9)
    return audits.assign(
        real_agrees=_close(real_mg, audits["Real.Losses"]),
        ili_agrees=_close(ours.ili, audits.ILI),
        # One year's audits were published with the ILI rounded, which alone can be over 0.1 %.
        ili_agrees_unrounded=_close(ours.ili, audits.ILI.mask(two_decimals, audits["Real.Losses"] / audits.UARL)),
        rounded=two_decimals,
        # The files leave out the length of private pipe, which can only add to the UARL.
        private_pipe=audits.UARL / uarl_mg > 1.001,
    )


def _close(ours: pd.Series, filed: pd.Series) -> pd.Series:
    return (ours / filed - 1).abs() <= 1e-3
