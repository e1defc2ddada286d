"""From a user's layer to the builder's columns: which fields are read, and what their codes mean."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

import geopandas as gpd
import numpy as np

from ...progress import Progress
from ...tables.domains import code_text, labelled
from ...tables.layers import Layer
from ...text import listing, tr
from ..materials import Material, is_blank, material_keys
from . import values
from .fields import LAYERS, likely_fields, obvious_field
from .settings import Settings
from .sizes import diameter_mm

_CODED = ("diameter", "material", "lining", "status", "lifecycle", "position", "closed", "open", "type", "kind", "zone")


def read_features(
    name: str,
    layer: Layer,
    chosen: Mapping[str, str],
    unwanted: Collection[str],
    settings: Settings,
    materials: Mapping[str, Material],
    progress: Progress,
) -> gpd.GeoDataFrame:
    """With the `chosen` field of each column, or else one with an obvious name unless the column is `unwanted`."""
    fields = {column: field for column, field in chosen.items() if field}
    for column in LAYERS[name]:
        free = [field for field in layer.fields if field not in fields.values()]
        if column not in (*fields, *unwanted) and (field := obvious_field(name, column, free)):
            fields[column] = field
    frame = layer.read(fields)
    if frame.empty and name != "PIPES":
        text = tr("{layer} is empty. Check its filter and selection.", layer=layer.label)
        progress.notify("layer-empty", text, about=layer.label)
    decoded = []
    for column in _CODED:
        if column in fields and (domain := layer.domain(fields[column])):
            frame[column] = labelled(frame[column], domain, _prefers_code(column, settings, materials))
            decoded.append(fields[column])
    # A 'position' may as well be "footpath", and a 'state' Texas.
    if "position" in fields and not np.isin(values.statuses(frame.position, Settings()), ["open", "closed"]).any():
        del frame["position"], fields["position"]
    if decoded:
        text = tr(
            "{layer}: the codes of {fields} are read by their labels.", layer=layer.label, fields=listing(decoded)
        )
        progress.notify("codes-labelled", text, "info")
    _report(name, layer, fields, unwanted, progress)
    return frame


def _prefers_code(column: str, settings: Settings, materials: Mapping[str, Material]) -> Any:
    """A code stands where the user has said what it means, or where only it can be understood."""
    own_statuses = values.own_statuses(settings)
    own_materials = {code_text(name).casefold() for material in materials.values() for name in material.own_names}

    def prefers(code: Any, label: str) -> bool:
        if column == "diameter":
            return bool(np.isnan(diameter_mm(label, settings.diameter_unit))) and not is_blank(label)
        if column == "material":
            by_code, by_label = material_keys([code, label], materials)
            return code_text(code).casefold() in own_materials or bool(by_code and not by_label)
        if column in ("status", "lifecycle", "position"):
            by_code, by_label = values.statuses([code, label], Settings())
            return code_text(code).casefold() in own_statuses or (by_label == "?" and by_code != "?")
        if column == "type":
            by_code, by_label = values.valve_types([code, label])
            return by_label == "?" and by_code != "?"
        return False

    return prefers


def _report(name: str, layer: Layer, fields: Mapping[str, str], unwanted: Collection[str], progress: Progress) -> None:
    if fields:
        used = listing((f"{LAYERS[name][column][0] or column} = {field}" for column, field in fields.items()), 20)
        progress.notify("fields-used", tr("{layer}: fields used: {fields}.", layer=layer.label, fields=used), "info")
    taken = {field.lower() for field in fields.values()}
    free = [field for field in layer.fields if field.lower() not in taken]
    missed = {
        field: (column, parameter)
        for column, (parameter, _) in reversed(LAYERS[name].items())
        # A second status may be the one that says abandoned, or closed.
        if parameter and column not in unwanted and (column not in fields or column == "status")
        for field in likely_fields(column, free)
    }
    if missed:
        text = tr(
            "{layer}: these fields were not used, but look as if they matter: {fields}. To use one, choose it there.",
            layer=layer.label,
            fields=listing((f"{field} ({parameter})" for field, (_, parameter) in missed.items()), 20),
        )
        # Lengths and zones are left alone on purpose.
        minor = all(column in ("length", "zone") or column in fields for column, _ in missed.values())
        progress.notify("fields-not-used", text, "info" if minor else "warning", elements=missed)
