"""Forms for the model's tables. They are stored with the styles, so they need no plugin."""

from __future__ import annotations

import html
import json
import re
from collections.abc import Sequence
from typing import Any

import qgis.core
from qgis.core import (
    QgsAttributeEditorContainer,
    QgsAttributeEditorField,
    QgsAttributeEditorHtmlElement,
    QgsDefaultValue,
    QgsEditFormConfig,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFieldConstraints,
    QgsOptionalExpression,
    QgsVectorLayer,
)

from ..core.fields import Field
from ..core.network.checks import WORDS
from ..core.network.schema import RULE_ATTRIBUTES, TABLES, WEEKDAYS
from ..core.report.colours import BLUE
from ..core.text import tr
from .model_lists import REFERENCES, TABLE_PROPERTY, drop_down, typed
from .styles import Style

_CHOICES = {
    **WORDS,
    ("curves", "kind"): ("pump", "headloss", "volume", "efficiency", "other"),
    ("rules", "attribute"): tuple(dict.fromkeys(name for names in RULE_ATTRIBUTES.values() for name in names)),
}
_MEANINGS = {
    "PRV": tr("PRV: reduces the pressure after it"),
    "PSV": tr("PSV: sustains the pressure before it"),
    "PBV": tr("PBV: drops the pressure by its setting"),
    "FCV": tr("FCV: limits the flow"),
    "TCV": tr("TCV: throttles or isolates"),
    "GPV": tr("GPV: follows a head-loss curve"),
    "cv": tr("cv: flows one way only"),
    "active": tr("active: works to its setting"),
    "time": tr("time: hours after the start"),
    "clocktime": tr("clocktime: at a time of day"),
    "above": tr("above: when the node's level is above"),
    "below": tr("below: when the node's level is below"),
}
#: What a value must satisfy, and the words for it.
_RULES = {
    ("rota", "start_h"): ('"start_h" >= 0 AND "start_h" <= 24', tr("An hour from 0 to 24")),
    ("rota", "hours"): ('"hours" > 0', tr("More than 0")),
    ("rota", "days"): (
        f"regexp_match(lower(coalesce(\"days\", '')), '^(({'|'.join(WEEKDAYS)}) *(, *|$))*$')",
        tr("Days such as mon,thu, or empty for all"),
    ),
    ("pumps", "curve"): ("coalesce(\"curve\", '') <> '' OR \"power_kw\" > 0", tr("A curve, or a constant power")),
}
_WIDEST_LABEL = 45
_TIMED = "\"trigger\" IN ('time', 'clocktime')"
#: Fields that show only while they apply.
_SHOWN_IF = {
    ("valves", "setting"): "coalesce(\"type\", '') <> 'GPV'",
    ("valves", "curve"): "\"type\" = 'GPV'",
    ("controls", "time_h"): _TIMED,
    ("controls", "node_id"): f"NOT {_TIMED}",
    ("controls", "level_m"): f"NOT {_TIMED}",
}


def _rows(table: str, x: str, y: str, chosen: str) -> str:
    """An expression for "x y,x y", from a table of the same file. Another model may be open too, so names won't do."""
    source = "@layer"
    if table:
        same = "decode_uri(@element, 'path') = decode_uri(@layer, 'path')"
        source = f"array_first(array_filter(@layer_ids, {same} AND decode_uri(@element, 'layerName') = '{table}'))"
    point = f"concat({x}, ' ', {y})"
    return f"try(aggregate({source}, 'concatenate', {point}, {chosen}, ',', {x}), '')"


def _named(column: str) -> str:
    return f"\"id\" = attribute(@parent, '{column}')"


def _same(column: str) -> str:
    return f"coalesce(\"{column}\", '') = coalesce(attribute(@parent, '{column}'), '')"


_HOUR_SUPPLIED = (
    "array_to_string(array_foreach(generate_series(0, 24, 0.25), "
    'concat(@element, \' \', if((@element - coalesce("start_h", 0) + 24) % 24 < "hours", 1, 0))))'
)
_LIKE_TRIGGER = f"if({_TIMED}, 1, 0) = if(attribute(@parent, 'trigger') IN ('time', 'clocktime'), 1, 0)"
_OPENNESS = 'CASE WHEN "status" = \'open\' THEN 1 WHEN "status" = \'closed\' THEN 0 ELSE "setting" END'
#: Each table's chart: its caption, the expression for its points, and whether a value holds until the next.
CHARTS = {
    "pumps": (tr("Head in m, by flow in L/s"), _rows("curves", '"x"', '"y"', _named("curve")), False),
    "valves": (tr("Head loss in m, by flow in L/s"), _rows("curves", '"x"', '"y"', _named("curve")), False),
    "curves": (tr("The whole curve"), _rows("", '"x"', '"y"', _same("id")), False),
    "patterns": (tr("The whole pattern, by step"), _rows("", '"step"', '"multiplier"', _same("id")), True),
    "controls": (
        tr("This link's controls, by time or level: 1 is open, 0 closed"),
        _rows("", f'if({_TIMED}, "time_h", "level_m")', _OPENNESS, f"{_same('link_id')} AND {_LIKE_TRIGGER}"),
        True,
    ),
    "rota": (tr("This spell, by hour of the day: 1 is supplied"), _HOUR_SUPPLIED, True),
}
_WIDTH, _HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 360, 124, 45, 345, 8, 105
#: With more points than this, the line has no dots.
_MOST_DOTS = 30


def form(table: str) -> Style:
    def apply(layer: QgsVectorLayer) -> None:
        layer.setCustomProperty(TABLE_PROPERTY, table)
        for field in TABLES[table].fields:
            if (position := layer.fields().indexOf(field.name)) >= 0:
                _set_widget(layer, position, table, field)
        if table in CHARTS:
            _lay_out(layer, table)

    return apply


def _set_widget(layer: QgsVectorLayer, position: int, table: str, field: Field) -> None:
    key = table, field.name
    if key in _CHOICES:
        layer.setEditorWidgetSetup(position, drop_down({_MEANINGS.get(word, word): word for word in _CHOICES[key]}))
    elif key in REFERENCES or (field.name == "id" and table in ("patterns", "curves")):
        layer.setEditorWidgetSetup(position, typed())
    elif field.kind == "boolean":
        layer.setEditorWidgetSetup(position, QgsEditorWidgetSetup("CheckBox", {}))
    if field.default is not None and table in CHARTS:
        layer.setDefaultValueDefinition(position, QgsDefaultValue(QgsExpression.quotedValue(field.default)))
    if key in _RULES:
        layer.setConstraintExpression(position, *_RULES[key])
        # Each run checks the model, so the form only warns.
        soft = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthSoft
        layer.setFieldConstraint(position, QgsFieldConstraints.Constraint.ConstraintExpression, soft)


def _lay_out(layer: QgsVectorLayer, table: str) -> None:
    """What sets the hydraulics comes first, over the chart. The rest has a second tab."""
    config = layer.editFormConfig()
    config.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
    config.clearTabs()
    names = [field.name for field in TABLES[table].fields]
    for field in TABLES[table].fields:
        config.setLabelOnTop(layer.fields().indexOf(field.name), len(field.heading) > _WIDEST_LABEL)
    cut = names.index("zone") if TABLES[table].geometry else len(names)
    tabs: Sequence[tuple[str, list[str]]] = ((TABLES[table].label, names[:cut]), (tr("More"), names[cut:]))
    for title, listed in (tab for tab in tabs if tab[1]):
        tab = QgsAttributeEditorContainer(title, config.invisibleRootContainer())
        if hasattr(tab, "setType"):
            tab.setType(qgis.core.Qgis.AttributeEditorContainerType.Tab)
        else:
            tab.setIsGroupBox(False)
        for name in listed:
            parent = _holder(tab, _SHOWN_IF.get((table, name)))
            parent.addChildElement(QgsAttributeEditorField(name, layer.fields().indexOf(name), parent))
        if listed[0] == names[0]:
            parent = _holder(tab, _SHOWN_IF.get((table, "curve")))
            parent.addChildElement(_showing(chart_html(table), parent))
        config.addTab(tab)
    layer.setEditFormConfig(config)


def _holder(tab: QgsAttributeEditorContainer, condition: str | None) -> QgsAttributeEditorContainer:
    """The tab itself, or a box in it that shows while the condition holds."""
    if condition is None:
        return tab
    box = QgsAttributeEditorContainer("", tab)
    box.setShowLabel(False)
    box.setVisibilityExpression(QgsOptionalExpression(QgsExpression(condition)))
    tab.addChildElement(box)
    return box


def _showing(expression: str, parent: QgsAttributeEditorContainer) -> Any:
    """Qt 6 runs no script in a form. Text with expressions needs none, but came only with QGIS 3.30."""
    if hasattr(qgis.core, "QgsAttributeEditorTextElement"):
        element = qgis.core.QgsAttributeEditorTextElement("", parent)
        element.setText(f"[%{expression}%]")
    else:
        element = QgsAttributeEditorHtmlElement("", parent)
        script = f"<script>document.write(expression.evaluate({json.dumps(expression)}));</script>"
        element.setHtmlCode(f'<body style="margin:4px;height:150px;font:12px sans-serif">{script}</body>')
    element.setShowLabel(False)
    return element


def chart_html(table: str) -> str:
    """An expression for the caption and the picture. Only numbers pass from the table into it."""
    caption, points, stepped = CHARTS[table]
    nothing = tr("Nothing to draw yet. A curve is drawn while the model's Curves table is in the project.")
    pair = "array_foreach(string_to_array(@element, ' '), try(@element * 1))"
    pairs = f"array_foreach(string_to_array({points}), {pair})"
    variables = {"points": f"array_filter({pairs}, try(@element[0] + @element[1]) IS NOT NULL)"}
    places = []
    for axis, (name, start, end) in enumerate((("x", _LEFT, _RIGHT), ("y", _BOTTOM, _TOP))):
        values = f"array_append(array_foreach(@points, @element[{axis}]), 0.0)"
        variables.update({f"{name}0": f"array_min({values})", f"{name}1": f"array_max({values})"})
        share = f"coalesce((@element[{axis}] - @{name}0) / (@{name}1 - @{name}0), 0)"
        places.append(f"round({start} + {end - start} * {share}, 1)")
    variables["places"] = f"array_foreach(@points, array({', '.join(places)}))"

    def each(text: str) -> str:
        return "{array_to_string(array_foreach(@places, " + _joined(text) + "), '')}"

    def label(x: int, y: int, name: str, anchor: str) -> str:
        return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{{round(@{name}, 2)}}</text>'

    step = "H{@element[0]}V{@element[1]}" if stepped else "L{@element[0]} {@element[1]}"
    dots = each(f'<circle cx="{{@element[0]}}" cy="{{@element[1]}}" r="2.5" fill="{BLUE}"/>')[1:-1]
    picture = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{_HEIGHT}" font-family="sans-serif" '
        f'font-size="11"><rect width="{_WIDTH}" height="{_HEIGHT}" fill="white"/>'
        f'<path d="M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}" fill="none" stroke="gray"/>'
        f'<path d="M{{@places[0][0]}} {{@places[0][1]}}{each(step)}" fill="none" stroke="{BLUE}" stroke-width="2"/>'
        f"{{if(array_length(@places) < {_MOST_DOTS}, {dots}, '')}}"
        f"{label(_LEFT - 5, _TOP + 4, 'y1', 'end')}{label(_LEFT - 5, _BOTTOM + 3, 'y0', 'end')}"
        f"{label(_LEFT, _BOTTOM + 15, 'x0', 'middle')}{label(_RIGHT + 10, _BOTTOM + 15, 'x1', 'end')}</svg>"
    )
    before, empty = (QgsExpression.quotedString(f"<p>{html.escape(text)}</p>") for text in (caption, nothing))
    tag = f'<p><img width="{_WIDTH}" height="{_HEIGHT}" src="data:image/svg+xml;base64,'
    image = f"""'{tag}' || to_base64({_joined(picture)}) || '"></p>'"""
    whole = f"if(array_length(@points) > 0, {before} || {image}, {empty})"
    for name, value in reversed(variables.items()):
        whole = f"with_variable('{name}', {value}, {whole})"
    return f"coalesce(try({whole}), {empty})"


def _joined(text: str) -> str:
    """An expression for a text with expressions in braces."""
    parts = enumerate(re.split("[{}]", text))
    return f"concat({', '.join(part if place % 2 else QgsExpression.quotedString(part) for place, part in parts)})"
