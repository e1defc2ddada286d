"""Opening what an input names: a path, a frame, or an object that is open already."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pyproj import CRS, Transformer
from pyproj.exceptions import CRSError

from ...errors import InputError
from ...network.checks import check_network
from ...network.model import Network
from ...network.storage import read_model
from ...progress import Progress
from ...tables.layers import file_of, is_layer_address, open_layer
from ...text import tr
from .settings import CARRY, TABLE, Setting

_POINT = re.compile(r"\s*\(?([^,\[\]]+),([^,\[\])]+)\)?\s*(?:\[(.*)\])?\s*")


def opened(setting: Setting[Any], value: Any, progress: Progress) -> Any:
    if setting.kind.startswith("table") and isinstance(value, (list, tuple)):
        # Several files as one log.
        value = ";".join(map(str, value))
    kind, title, is_path = setting.kind, setting.title, isinstance(value, (str, Path))
    if kind == "crs":
        return _crs(value, title)
    if kind == "point":
        return value if callable(value) else _point(value, title)
    if kind == "layer" or (kind.startswith("table") and (not is_path or is_layer_address(value))):
        return open_layer(value, title, kind == "layer" and TABLE not in setting.options)
    if kind == "model" and isinstance(value, Network):
        check_network(value, title)
        return value
    if is_path:
        return (
            read_model(file_of(value), progress, carry=CARRY in setting.options) if kind == "model" else file_of(value)
        )
    if kind == "raster":
        return value
    raise InputError(tr("{parameter} cannot be a {kind}. Give a file.", parameter=title, kind=type(value).__name__))


def _crs(value: Any, title: str) -> CRS:
    try:
        return CRS.from_user_input(value)
    except CRSError:
        raise InputError(
            tr("{parameter} cannot be '{value}'. Give a CRS such as EPSG:32638.", parameter=title, value=value)
        ) from None


def _point(value: Any, title: str) -> Callable[[Any], tuple[float, float]]:
    """From (x, y), a shapely point, or "x,y [EPSG:4326]". Without a CRS of its own it is in the model's."""
    written = _POINT.fullmatch(value) if isinstance(value, str) else None
    try:
        x, y = map(float, written.groups()[:2] if written else getattr(value, "coords", [value])[0])
    except (TypeError, ValueError, IndexError, NotImplementedError):
        raise InputError(
            tr("{parameter} cannot be '{value}'. Give x,y or x,y [EPSG:4326].", parameter=title, value=value)
        ) from None
    own = _crs(written[3], title) if written and written[3] else None
    return lambda crs: Transformer.from_crs(own, crs, always_xy=True).transform(x, y) if own and crs else (x, y)
