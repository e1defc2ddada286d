"""What a study knows of each district besides its water: pipes, pressure, hours of supply and its target."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..errors import InputError
from ..network.model import Network
from ..network.projection import metric_crs, reproject
from ..network.zones import places
from ..progress import Progress
from ..tables.numbers import parse_numbers
from ..text import listing, tr
from ..zones.assets import fed, pipe_pressures_m, zone_assets
from ..zones.pressures import mean_pressures_m
from .districts import Districts
from .settings import StudySettings
from .store import Study
from .supplied import Supply

_LIMITS = {"pressure_m": (0.1, 400), "supply_hours": (0.1, 24), "target_pct": (0, 99)}


def set_stated(study: Study, zones: pd.DataFrame, districts: Districts) -> None:
    """From those of the columns of `_LIMITS` that the polygons have."""
    stated = {}
    for name in (name for name in _LIMITS if name in zones):
        text = pd.Series(["" if value is None else str(value).strip() for value in zones[name]], dtype=object)
        values, (least, most) = pd.Series(np.asarray(parse_numbers(text), dtype=float)), _LIMITS[name]
        if (wrong := ((text != "") & ~values.between(least, most)).to_numpy()).any():
            raise InputError(
                tr(
                    "ZONES: the {name} of {zones} is not a number from {least:g} to {most:g}. Correct or empty it.",
                    name=name,
                    zones=listing(zones.zone[wrong]),
                    least=least,
                    most=most,
                )
            )
        stated[name] = values.groupby(districts.spelt(zones.zone)).mean()
    _set_facts(study, stated)


def _set_facts(study: Study, columns: dict[str, pd.Series]) -> None:
    if columns:
        facts = study.table("facts").set_index("zone")
        names = sorted({*facts.index, *(zone for column in columns.values() for zone in column.index)})
        study.put("facts", facts.reindex(pd.Index(names, name="zone", dtype=object)).assign(**columns).reset_index())


def set_pipes(study: Study, pipes: gpd.GeoDataFrame, districts: Districts, progress: Progress) -> None:
    """Lines as drawn, named by their feature ids."""
    drawn = pipes[shapely.length(pipes.geometry.to_numpy()) > 0]
    if len(drawn) < len(pipes):
        text = tr("{count:,} of the PIPES have no line, and were left out.", count=len(pipes) - len(drawn))
        progress.notify("pipes-without-line", text)
    lengths = shapely.length(reproject(drawn, metric_crs(drawn)).geometry.to_numpy()) if len(drawn) else []
    _put_pipes(study, drawn.assign(id=drawn.index.astype(str), length_m=lengths, pressure_m=np.nan), districts)


def set_model(study: Study, network: Network, districts: Districts, progress: Progress) -> None:
    """`network` has the study's zones."""
    pressure_m = mean_pressures_m(network, progress)
    assets = zone_assets(network, pressure_m, counted=fed(network))
    _set_facts(study, {"model_pressure_m": assets.pressure_m, "model_supply_hours": assets.supply_hours})
    if districts.epochs:
        pipes = network.pipes.assign(pressure_m=pipe_pressures_m(network, pressure_m))
        _put_pipes(study, gpd.GeoDataFrame(pipes, crs=network.crs), districts)


def _put_pipes(study: Study, pipes: gpd.GeoDataFrame, districts: Districts) -> None:
    if not districts.epochs:
        raise InputError(tr("PIPES are placed in districts by their polygons. Give ZONES too."))
    pipes = reproject(pipes[["id", "length_m", "pressure_m", "geometry"]], districts.crs)
    study.put(
        "pipes", pipes.set_geometry(gpd.array.from_shapely(shapely.force_2d(pipes.geometry.to_numpy()), pipes.crs))
    )
    if not (zoned_pipes(study, districts).zone != "").any():
        raise InputError(tr("No pipe lies in a district. Check the CRS of the pipes and of ZONES."))


def zoned_pipes(study: Study, districts: Districts) -> pd.DataFrame:
    pipes = study.table("pipes")
    if pipes.empty:
        return pipes.assign(zone="")
    return pipes.assign(zone=districts.at(places(np.asarray(pipes.geometry, dtype=object)), districts.polygons()))


def zone_table(
    study: Study, names: list[str], districts: Districts, pipes: pd.DataFrame, supply: Supply, settings: StudySettings
) -> pd.DataFrame:
    """By name. What a district's own fields state comes first, then its logs, the model, and the value for all."""
    index = pd.Index(names, name="zone", dtype=object)
    facts = study.table("facts").set_index("zone").reindex(index)

    def first(*choices: pd.Series | float | None) -> pd.Series:
        known = pd.Series(np.nan, index)
        for choice in (choice for choice in choices if choice is not None):
            known = known.fillna(choice)
        return known

    logged_hours = pd.Series(supply.supply_hours, dtype=float)
    return pd.DataFrame(
        {
            "connections": first(districts.connections().replace(0, np.nan)),
            "mains_km": first(pipes.length_m.groupby(pipes.zone).sum() / 1000),
            "pressure_m": first(facts.pressure_m, supply.pressure_m, facts.model_pressure_m, settings.pressure),
            "supply_hours": first(
                facts.supply_hours, logged_hours, settings.supply_hours, facts.model_supply_hours, 24
            ),
            "target_pct": first(facts.target_pct, settings.target_pct),
        }
    )
