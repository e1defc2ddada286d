"""A QGIS style for the losses by pipe, written without QGIS, so that a scheduled run's file opens as a map."""

from __future__ import annotations

import numpy as np
import pandas as pd
from jinja2 import Environment
from matplotlib import colormaps
from matplotlib.colors import to_hex

from ..core.losses.analysis.fields import ALLOCATED, LEAK_RATE, PIPE_FIELDS
from ..core.report.colours import GREY

_QML = """<!DOCTYPE qgis>
<qgis version="3.22.0">
<renderer-v2 type="RuleRenderer">
<rules key="all">{% for test, label, _, _ in classes %}
<rule key="{{ loop.index }}" symbol="{{ loop.index }}" filter="{{ test }}" label="{{ label }}"/>
{%- endfor %}</rules>
<symbols>{% for _, _, colour, width in classes %}
<symbol name="{{ loop.index }}" type="line"><layer class="SimpleLine" enabled="1"><Option type="Map">
<Option name="line_color" type="QString" value="{{ colour }}"/>
<Option name="line_width" type="QString" value="{{ width }}"/>
</Option></layer></symbol>
{%- endfor %}</symbols>
</renderer-v2>
<aliases>{% for field in fields %}<alias field="{{ field.name }}" name="{{ field.heading }}"/>{% endfor %}</aliases>
</qgis>
"""


def style_table(layer: str, pipes: pd.DataFrame) -> pd.DataFrame:
    """The rows of a GeoPackage's `layer_styles`."""
    qml = Environment(autoescape=True).from_string(_QML).render(classes=_classes(pipes), fields=PIPE_FIELDS)
    place = {"f_table_catalog": "", "f_table_schema": "", "f_table_name": layer, "f_geometry_column": "geom"}
    style = {"styleName": "default", "styleQML": qml, "useAsDefault": True, "update_time": pd.Timestamp.now(tz="UTC")}
    return pd.DataFrame([{**place, **style}])


def _classes(pipes: pd.DataFrame) -> list[tuple[str, str, str, float]]:
    """The test, label, colour and width of each: about a fifth of the pipes a class, then those not known."""
    rates = pipes.leak_m3d_km[pipes.basis == ALLOCATED].dropna()
    quintiles = np.quantile(rates, (0.2, 0.4, 0.6, 0.8)) if len(rates) else ()
    lows = sorted({0.0, *(float(f"{rate:.2g}") for rate in quintiles)})
    classes = []
    for low, high, share in zip(lows, [*lows[1:], None], np.linspace(0, 1, len(lows))):
        test = f"basis = '{ALLOCATED}' AND {LEAK_RATE.name} >= {low}" + (
            f" AND {LEAK_RATE.name} < {high}" if high else ""
        )
        label = f"{low:,g} to {high:,g} {LEAK_RATE.unit}" if high else f"{low:,g} {LEAK_RATE.unit} or more"
        classes.append((test, label, to_hex(colormaps["inferno"](0.85 - 0.7 * share)), round(0.4 + 0.7 * share, 2)))
    return [*classes, ("ELSE", "Not known", GREY, 0.3)]
