"""A QGIS style for the losses by pipe, written without QGIS, so that a scheduled run's file opens as a map."""

from __future__ import annotations

import pandas as pd
from jinja2 import Environment

from ..core.losses.analysis.fields import PIPE_FIELDS
from ..core.report.legends import pipe_losses

_QML = """<!DOCTYPE qgis>
<qgis version="3.22.0">
<renderer-v2 type="RuleRenderer">
<rules key="all">{% for test, label, _, _ in classes %}
<rule key="{{ loop.index }}" symbol="{{ loop.index }}" filter="{{ test }}" label="{{ label }}"/>
{%- endfor %}</rules>
<symbols>{% for _, _, colour, size in classes %}
<symbol name="{{ loop.index }}" type="line"><layer class="SimpleLine" enabled="1"><Option type="Map">
<Option name="line_color" type="QString" value="{{ colour }}"/>
<Option name="line_width" type="QString" value="{{ 0.5 * size }}"/>
</Option></layer></symbol>
{%- endfor %}</symbols>
</renderer-v2>
<aliases>{% for field in fields %}<alias field="{{ field.name }}" name="{{ field.heading }}"/>{% endfor %}</aliases>
</qgis>
"""


def loss_style(pipes: pd.DataFrame) -> str:
    return Environment(autoescape=True).from_string(_QML).render(classes=pipe_losses(pipes), fields=PIPE_FIELDS)
