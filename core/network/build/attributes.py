"""The pipes' diameters, materials, years, lengths and roughness: read, questioned, and filled from neighbours."""

from __future__ import annotations

import datetime as dt
from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...errors import InputError
from ...text import listing, tr
from ..graph import link_graph, nearest_origin
from ..materials import ROUGHNESS_LIMITS, UNKNOWN_ROUGHNESS, Material, is_blank, is_lined, material_keys, roughness
from . import values
from .draft import Draft
from .layers import checked, column, note, numbers
from .lines import Lines, rounded
from .settings import LENGTH_UNITS
from .sizes import EITHER_MM, ONLY_OUTSIDE_MM, diameter_mm, stated_sdr

DIAMETER_LIMITS_MM = (10.0, 4000.0)
_DRAWING_ERROR_M = 10.0


def read_attributes(pipes: pd.DataFrame, materials: Mapping[str, Material], draft: Draft) -> pd.DataFrame:
    """One row for each feature, with NaN or "" for what is missing."""
    this_year = dt.date.today().year
    years = values.each_distinct(column(pipes, "year"), values.year)
    material, unknown = _materials(pipes, materials, draft)
    nominal_mm = _diameters(pipes, draft)
    inside_mm = _inside_diameters(pipes, nominal_mm, material, materials, draft)
    length_unit_m = LENGTH_UNITS[draft.settings.length_unit]
    return pipes[["asset_id", "named", "layer", "status", "geometry"]].assign(
        diameter_mm=inside_mm,
        material=material,
        odd_material=unknown,
        lined=_lined(pipes),
        year=checked(pipes, "year", tr("year"), (1800, this_year + 1), draft, years),
        roughness=checked(pipes, "roughness", tr("Hazen-Williams C"), ROUGHNESS_LIMITS, draft),
        stated_m=checked(pipes, "length", tr("length in m"), (0.001, 1e6), draft, length_unit_m),
        start_height=numbers(pipes, "start_elevation"),
        end_height=numbers(pipes, "end_elevation"),
        zone=values.texts(column(pipes, "zone")),
        description=np.where(
            inside_mm < nominal_mm,
            values.each_distinct(nominal_mm, lambda size: tr("Outside diameter {size:g} mm", size=size), "", object),
            "",
        ),
    )


def _diameters(pipes: pd.DataFrame, draft: Draft) -> np.ndarray:
    unit, raw = draft.settings.diameter_unit, column(pipes, "diameter")
    sizes = values.each_distinct(raw, lambda value: diameter_mm(value, unit)).round(6)
    read = sizes[sizes > 0]
    if not len(read):
        raise InputError(
            tr(
                "No pipe has a diameter in DIAMETER_FIELD, which holds: {values}. Choose the field with the sizes.",
                values=listing(pd.unique(values.texts(raw))) or tr("nothing"),
            )
        )
    # Inches read as millimetres can pass for service pipes, but not for a whole network.
    if not 12 < np.median(read) <= 2000:
        raise InputError(
            tr(
                "Read in {unit}, the typical pipe is {size:,g} mm wide. Set DIAMETER_UNIT to the unit of the field.",
                unit=unit,
                size=np.median(read),
            )
        )
    return checked(pipes, "diameter", tr("diameter in mm"), DIAMETER_LIMITS_MM, draft, sizes)


def _materials(pipes: pd.DataFrame, materials: Mapping[str, Material], draft: Draft) -> tuple[np.ndarray, np.ndarray]:
    raw = column(pipes, "material")
    keys = material_keys(raw, materials)
    # Catalogue codes such as "PVC110-PN16" name the material too.
    keys = np.where(keys == "", material_keys(column(pipes, "diameter"), materials), keys)
    unknown = (keys == "") & ~values.each_distinct(raw, is_blank, True, bool)
    message = tr("The material '{text}' is not recognised, so a usual roughness is used. Add it to MATERIALS.")
    note("unknown_material", pipes, unknown, draft, message, text=raw)
    return keys, unknown


def _lined(pipes: pd.DataFrame) -> np.ndarray:
    named = [values.each_distinct(column(pipes, name), is_lined, False, bool) for name in ("material", "diameter")]
    lining = values.each_distinct(column(pipes, "lining"), lambda value: is_lined(value, lining=True), False, bool)
    return named[0] | named[1] | lining | values.flags(column(pipes, "lining"))


def _inside_diameters(
    pipes: pd.DataFrame, sizes: np.ndarray, keys: np.ndarray, materials: Mapping[str, Material], draft: Draft
) -> np.ndarray:
    sdr = values.each_distinct(keys, lambda key: (key and materials[key].sdr) or np.nan)
    outside = np.isfinite(sdr) & np.isfinite(sizes)
    if draft.settings.plastic_sizes == "inside" or not outside.any():
        return sizes
    text = values.texts(column(pipes, "diameter")) + " ; " + values.texts(column(pipes, "material"))
    kind = pd.factorize(text)[0]
    stated = np.full(kind.max() + 1, np.nan)
    for row in np.flatnonzero(outside & ~pd.Series(kind).duplicated().to_numpy()):
        stated[kind[row]] = stated_sdr(text[row], sizes[row], sdr[row])
    if draft.settings.plastic_sizes == "auto":
        # A wall or a grade is quoted with an outside diameter.
        shown = np.isin(sizes[outside], ONLY_OUTSIDE_MM).any() | np.isfinite(stated[kind])
        outside &= np.isin(sizes, ONLY_OUTSIDE_MM + EITHER_MM) & shown
    sdr = np.where(np.isfinite(stated[kind]), stated[kind], sdr)
    inside = np.where(outside, (sizes * (1 - 2 / sdr)).round(1), sizes)
    kinds = pd.DataFrame({"key": keys, "size": sizes, "inside": inside})
    message = tr("Each {key} pipe of {size:g} mm like this one has a bore of {inside:g} mm. See PLASTIC_SIZES.")
    note("outside_diameter", pipes, outside & ~kinds.duplicated().to_numpy(), draft, message, **kinds)
    return inside


def pipe_table(lines: Lines, materials: Mapping[str, Material], draft: Draft) -> pd.DataFrame:
    """A row for each line, with every gap filled that a neighbour can fill."""
    table = draft.parts.iloc[lines.part].reset_index(drop=True)
    table["filled"] = ""
    _fill_diameters(table, lines, draft)
    codes, keys = pd.factorize(table.material.where(table.material != ""), sort=True)
    borrowed = _from_neighbours(np.where(codes < 0, np.nan, codes), lines)
    material = np.array([*keys, ""], dtype=object)[np.nan_to_num(borrowed, nan=-1).astype(int)]
    material[table.odd_material.to_numpy()] = ""
    message = tr("Has no material; {value} was taken from the nearest connected pipe.")
    _fill(
        table, "material", material, material != table.material.to_numpy(), ("filled_material", message), lines, draft
    )
    year = _from_neighbours(table.year.to_numpy(), lines)
    message = tr("Has no year; {value:.0f} was taken from the nearest connected pipe.")
    _fill(table, "year", year, table.year.isna().to_numpy() & ~np.isnan(year), ("filled_year", message), lines, draft)
    usual = roughness(material, dt.date.today().year - year, materials, table.lined.to_numpy(dtype=bool))
    mark(table, table.roughness.isna() & (table.roughness.notna().any() | (material == "")), "roughness")
    if blind := int((table.roughness.isna() & (material == "")).sum()):
        draft.progress.notify(
            "roughness-assumed",
            tr("{count:,} pipes have no material or roughness, so C is {c:g}.", count=blind, c=UNKNOWN_ROUGHNESS),
        )
    table["roughness"] = np.where(table.roughness.isna(), usual, table.roughness)
    return table


def stretch_factors(pipes: pd.DataFrame, draft: Draft) -> np.ndarray:
    """Stated over drawn length for each part; 1 where none is stated."""
    parts = draft.parts
    ratio = (parts.stated_m / parts.feature_m).to_numpy()
    by_feature = np.full(len(pipes), np.nan)
    # A drawing seldom shows a short pipe to scale.
    by_feature[parts.feature] = np.where(abs(parts.stated_m - parts.feature_m) > _DRAWING_ERROR_M, ratio, 1.0)
    message = tr("Its stated length, which was used, is {ratio:.3g} times its drawn length. Check it and LENGTH_UNIT.")
    note("doubtful_value", pipes, (by_feature > 2) | (by_feature < 0.5), draft, message, ratio=by_feature)
    return np.nan_to_num(ratio, nan=1.0)


def mark(table: pd.DataFrame, which: np.ndarray | pd.Series, name: str) -> None:
    """Add a column's name to `filled`."""
    filled = table.filled.to_numpy(dtype=object, copy=True)
    rows = np.asarray(which)
    filled[rows] = values.each_distinct(filled[rows], lambda old: f"{old}, {name}" if old else name, name, object)
    table["filled"] = filled


def _fill_diameters(table: pd.DataFrame, lines: Lines, draft: Draft) -> None:
    missing = table.diameter_mm.isna().to_numpy()
    sizes = _from_neighbours(table.diameter_mm.to_numpy(), lines)
    alone = np.isnan(sizes)
    sizes[alone] = draft.parts.diameter_mm.mode().min()
    message = tr("Has no usable diameter; {value:g} mm was taken from the nearest connected pipe.")
    _fill(table, "diameter_mm", sizes, missing & ~alone, ("filled_diameter", message), lines, draft)
    message = tr("Has no usable diameter, nor has any pipe connected to it; the commonest, {value:g} mm, was used.")
    _fill(table, "diameter_mm", sizes, alone, ("filled_diameter", message), lines, draft)


def _fill(
    table: pd.DataFrame,
    name: str,
    new: np.ndarray,
    gaps: np.ndarray,
    issue: tuple[str, str],
    lines: Lines,
    draft: Draft,
) -> None:
    table[name] = new
    mark(table, gaps, name)
    draft.note(issue[0], lines, gaps, issue[1], value=new[gaps])


def _from_neighbours(given: np.ndarray, lines: Lines) -> np.ndarray:
    """Each gap takes the value nearest along the pipes: one that both its ends have, else the smallest."""
    gaps = np.isnan(given)
    if gaps.all() or not gaps.any():
        return given.copy()
    known = pd.DataFrame({"node": lines.ends[~gaps].ravel(), "value": np.repeat(given[~gaps], 2)}).drop_duplicates()
    least = known.groupby("node").value.min()
    graph = link_graph(len(lines.node_xy), lines.ends[gaps], lines.span_m[gaps])
    distance, origin = nearest_origin(graph, least.index.to_numpy())
    ends = lines.ends[gaps]
    offered = least.reindex(origin[ends].ravel()).to_numpy().reshape(-1, 2)
    lead = np.diff(rounded(np.minimum(distance[ends], 1e12)))[:, 0]
    chosen = np.where(lead > 0, offered[:, 0], np.where(lead < 0, offered[:, 1], offered.min(axis=1)))
    both = pd.DataFrame({"node": ends[:, 0], "other": ends[:, 1], "gap": np.arange(len(ends))}).merge(known)
    shared = both.merge(known.rename(columns={"node": "other"})).groupby("gap").value.min()
    chosen[shared.index.to_numpy(dtype=int)] = shared.to_numpy()
    filled = given.copy()
    filled[gaps] = chosen
    return filled
