"""Water Loss Analysis: a QGIS plugin, and the same jobs as Python functions. Licence: GPL-2.0-or-later.

    import waterloss as wl

    model = wl.read_model("town.gpkg")
    result = wl.analyse_losses(model, inflow="inflow.csv", flow_unit="m3/h", apparent_pct=8)
    result.real_loss_m3d, result.pipe_losses, result.notices

`dir(wl)` lists the jobs, and `help(wl.analyse_losses)` their arguments. Each name is imported when first used.
"""

from pathlib import Path
from typing import Any

from .core import moved as _moved

_moved.install()

#: Where each public name lives that is not a job.
_HOMES = {
    "read_model": "network.storage",
    "Network": "network.model",
    "to_wntr": "hydraulics.wntr_bridge",
    "from_wntr": "hydraulics.wntr_bridge",
    "Estimate": "estimate",
    "Notice": "notices",
    "Progress": "progress",
    "WaterLossError": "errors",
    "InputError": "errors",
    "SolverError": "errors",
}


def classFactory(iface: Any) -> Any:
    # Imported here so that `core` can be used where QGIS is absent.
    from .plugin.main import WaterLossPlugin

    return WaterLossPlugin(iface)


def __dir__() -> list[str]:
    from .core.workflows.common.job import job_names

    return sorted([*_HOMES, *job_names()])


def __getattr__(name: str) -> Any:
    if name == "__all__":
        return __dir__()
    # Without importing, since QGIS asks for attributes while it unloads the plugin.
    is_job = not name.startswith("_") and (Path(__file__).parent / "core" / "workflows" / f"{name}.py").is_file()
    if not (is_job or name in _HOMES):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    home = _HOMES.get(name, f"workflows.{name}")
    return getattr(__import__(f"{__name__}.core.{home}", fromlist=[name]), name)
