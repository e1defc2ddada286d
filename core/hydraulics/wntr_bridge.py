"""Models to and from WNTR. Both ways go through an .inp file, so that one reader and one writer serve."""

from __future__ import annotations

import re
import tempfile
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from pyproj import CRS

from ..errors import InputError
from ..network.inp.names import Names, renamed
from ..network.model import Network
from ..network.projection import located
from ..network.schema import LINK_TABLES, NODE_TABLES
from ..network.storage import read_model
from ..progress import Progress
from ..text import listing, tr
from .export import exported
from .fed_part import without_disabled

#: Columns that an .inp has no place for. They travel as attributes of WNTR's elements.
CARRIED = ("zone", "asset_id", "material", "year", "connections", "description", "filled")
#: WNTR's own value, in m/s².
_GRAVITY = 9.81


def to_wntr(model: Network, progress: Progress | None = None) -> Any:
    """The model as a `wntr.network.WaterNetworkModel`.

    WNTR has no pipe leakage, so that becomes emitters, which its `EpanetSimulator` solves and its `WNTRSimulator`
    ignores. Parts that no source reaches are left out. Each element gets its zone, asset_id, material, year and
    connections as attributes, and `model_id` if its id had to be respelt. Customers, bills, isolation valves,
    hydrants, instruments and the rota stay behind.

    Args:
        model: From `read_model`, or the result of a job.
        progress: Takes the notices. Without it they are Python warnings.

    Example:
        wn = to_wntr(read_model("town.gpkg"))
        heads = wntr.sim.EpanetSimulator(wn).run_sim().node["head"]
    """
    wntr, progress = _wntr(), progress or Progress(on_warning=warnings.warn)
    rules = without_disabled(model).rules
    if len(unknown := rules.rule_id[(rules["object"] == "SYSTEM") & (rules.attribute == "DEMAND")]):
        # WNTR would read the rule, and drop that condition without a word.
        raise InputError(tr("WNTR cannot test the system's demand. Disable the rules {ids}.", ids=listing(unknown)))
    file = exported(model, progress, "2.2", desktop=False)
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "model.inp").write_text(file.text, encoding="utf-8")
        try:
            wn = wntr.network.WaterNetworkModel(str(path))
        except Exception as error:
            reason = error.__cause__ or error
            raise InputError(tr("WNTR refuses this model: {reason}. Correct that in it.", reason=reason)) from error
    wn.name, wn.crs = model.options.title.partition("\n")[0] or None, model.crs and model.crs.to_wkt()
    for tables, elements, names in (
        (NODE_TABLES, wn.nodes, file.names.nodes),
        (LINK_TABLES, wn.links, file.names.links),
    ):
        for table in map(file.network.table, tables):
            found = [elements[names.get(name, name)] for name in table["id"]]
            for column in table.columns.intersection(CARRIED):
                for element, value in zip(found, table[column].tolist()):
                    setattr(element, column, None if pd.isna(value) or value == "" else value)
        for old, new in names.items():
            elements[new].model_id = old
    return wn


def from_wntr(wn: Any, crs: Any = None, progress: Progress | None = None) -> Network:
    """A `wntr.network.WaterNetworkModel` as a model, with whatever `to_wntr` put on its elements.

    A junction's leak (`add_leak`) becomes a point leak that runs throughout.

    Args:
        wn: It is not changed.
        crs: That of its coordinates, such as "EPSG:32638". By default the one that `to_wntr` noted, else none.
        progress: Takes the notices. Without it they are Python warnings.

    Example:
        model = from_wntr(wntr.network.WaterNetworkModel("Net3.inp"))
    """
    wntr, progress = _wntr(), progress or Progress(on_warning=warnings.warn)
    if not isinstance(wn, wntr.network.WaterNetworkModel):
        raise InputError(tr("Expected a WaterNetworkModel, not a {kind}. Open files with read_model.", kind=type(wn)))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "wntr.inp"
        try:
            wntr.epanet.InpFile().write(str(path), wn, units=wn.options.hydraulic.inpfile_units, force_coordinates=True)
        except (RuntimeError, ValueError, AttributeError) as error:
            raise InputError(tr("This model has something that EPANET has not: {reason}", reason=error)) from error
        path.write_text(_without_false_origins(path.read_text(encoding="utf-8")), encoding="utf-8")
        model = read_model(path, progress, "utf-8")
    model = _with_carried(_with_leaks(_with_categories(model, wn), wn, progress), wn)
    own = [name for name, node in wn.junctions() if (node.required_pressure, node.minimum_pressure) != (None, None)]
    if own:
        text = tr("A model has one required and one minimum pressure. Those of {ids} are left out.", ids=listing(own))
        progress.notify("junction-pressures-left-out", text, elements=own, table="junctions")
    crs = crs or getattr(wn, "crs", None)
    return model if crs is None else located(model, CRS.from_user_input(crs), progress)


def _wntr() -> Any:
    """It takes seconds to import, and needs libraries that its EPANET alone does not."""
    try:
        import wntr
    except ImportError as error:
        raise InputError(
            tr("WNTR cannot be imported: {name} is missing. Install it with pip.", name=error.name or error)
        ) from error
    return wntr


def _without_false_origins(text: str) -> str:
    """WNTR puts every node that has no coordinates at 0, 0."""
    before, heading, rest = text.partition("\n[COORDINATES]")
    section, following, after = rest.partition("\n[")
    placed, count = re.subn(r"(?m)^\s*\S+[ \t]+0\.0+[ \t]+0\.0+[ \t]*$", "", section)
    return before + heading + placed + following + after if count > 1 else text


def _with_categories(model: Network, wn: Any) -> Network:
    """WNTR writes no category for a junction's only demand."""
    sole = {
        name: node.demand_timeseries_list[0].category
        for name, node in wn.junctions()
        if len(node.demand_timeseries_list) == 1
    }
    demands = model.demands
    return model.with_(
        demands=demands.assign(category=[sole.get(at) or own for at, own in zip(demands.junction_id, demands.category)])
    )


def _with_leaks(model: Network, wn: Any, progress: Progress) -> Network:
    orifices = {
        name: node.leak_discharge_coeff * node.leak_area * np.sqrt(2 * _GRAVITY) * 1000
        for name, node in (*wn.junctions(), *wn.tanks())
        if node.leak_area
    }
    if not orifices:
        return model
    junctions = model.junctions
    # A junction has one exponent, and an orifice's is 0.5.
    taken = junctions["id"].isin(orifices) & ((junctions.emitter_coeff == 0) | (junctions.emitter_exponent == 0.5))
    if taken.any():
        ids = junctions["id"][taken]
        text = tr("The leaks at {ids} became point leaks, which run from start to end.", ids=listing(ids))
        progress.notify("leaks-always-on", text, elements=ids, table="junctions")
    if lost := sorted(set(orifices) - set(junctions["id"][taken])):
        text = tr("Leaks at tanks, or beside an emitter of another exponent, are left out: {ids}.", ids=listing(lost))
        progress.notify("leaks-left-out", text, elements=lost)
    return model.with_(
        junctions=junctions.assign(
            emitter_coeff=junctions.emitter_coeff + junctions["id"].map(orifices).where(taken, 0.0),
            emitter_exponent=junctions.emitter_exponent.mask(taken, 0.5),
        )
    )


def _with_carried(model: Network, wn: Any) -> Network:
    tables, names = {}, []
    for group, elements in ((NODE_TABLES, wn.nodes), (LINK_TABLES, wn.links)):
        for name in group:
            table = model.table(name)
            found = [elements[element] for element in table["id"]]
            tables[name] = table.assign(
                **{
                    column: pd.Series(
                        [getattr(one, column, own) for one, own in zip(found, table[column])], dtype=object
                    )
                    for column in table.columns.intersection(CARRIED)
                }
            )
        names.append({name: element.model_id for name, element in elements() if hasattr(element, "model_id")})
    return renamed(model.with_(**tables), Names(names[0], names[1], {}, {}, {}))
