"""The crews' list: one point an action, to be filled in where the work is done."""

from __future__ import annotations

import datetime as dt
import zlib

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...network.projection import transformed
from . import fields as f

_LETTERS = "BCDFGHJKLMNPRSTX"


def job_list(actions: pd.DataFrame, crs: object) -> gpd.GeoDataFrame:
    """`JOB_FIELDS`, in degrees where `crs`, that of the actions' places, is known."""
    places = actions.place.to_numpy(object)
    places = np.where(shapely.is_geometry(places), places, np.array(None))
    if crs is not None:
        places = shapely.transform(places, lambda xy: transformed(xy, crs, "EPSG:4326"))
    # Another plan's first job must not be taken for this one's when both are read back.
    number = zlib.crc32(" ".join([str(dt.date.today()), *actions.zone, *actions.task, *actions.pipe_ids]).encode())
    mark = "".join(_LETTERS[(number >> 4 * place) % len(_LETTERS)] for place in range(4))
    jobs = pd.DataFrame(actions[["action", "zone", "task", "pipe_ids"]]).assign(
        job=[f"{mark}-{rank}" for rank in actions["rank"]],
        latitude=np.nan if crs is None else shapely.get_y(places).round(6),
        longitude=np.nan if crs is None else shapely.get_x(places).round(6),
        status=f.TO_DO,
        date=pd.NaT,
        flow_lps=np.nan,
        crew="",
        notes="",
    )
    return gpd.GeoDataFrame(jobs, geometry=gpd.array.from_shapely(places), crs=None if crs is None else "EPSG:4326")
