"""Forms for the model's tables. They are stored with the styles, so they need no plugin."""

from __future__ import annotations

import json
from collections.abc import Sequence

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
# Only numbers pass from the table into the page.
_PAGE = """<body style="margin:4px;height:145px;font:12px sans-serif;background:#fff;color:#222"><script>
var points = String(expression.evaluate(EXPRESSION)).split(",").map(function (pair) {
  return pair.split(" ").map(parseFloat);
}).filter(function (p) { return p.length == 2 && isFinite(p[0]) && isFinite(p[1]); });
function span(axis) {
  var values = points.map(function (p) { return p[axis]; }).concat(0);
  return [Math.min.apply(null, values), Math.max.apply(null, values)];
}
function place(value, ends, from, to) { return from + (to - from) * (value - ends[0]) / (ends[1] - ends[0] || 1); }
function label(x, y, value, anchor) {
  return '<text x="' + x + '" y="' + y + '" text-anchor="' + anchor + '">' + +value.toPrecision(4) + "</text>";
}
var xs = span(0), ys = span(1), line = "", marks = "";
points.forEach(function (p, row) {
  var x = place(p[0], xs, 45, 345), y = place(p[1], ys, 105, 8);
  line += !row ? "M" + x + " " + y : STEPPED ? "H" + x + "V" + y : "L" + x + " " + y;
  if (points.length < 30) marks += '<circle cx="' + x + '" cy="' + y + '" r="2.5" fill="COLOUR"/>';
});
document.body.appendChild(document.createElement("div")).textContent = points.length ? CAPTION : NOTHING;
if (points.length) document.write('<svg width="360" height="124"><path d="M45 8V105H345" fill="none" stroke="#888"/>' +
  '<path d="' + line + '" fill="none" stroke="COLOUR" stroke-width="2"/>' + marks + label(40, 12, ys[1], "end") +
  label(40, 108, ys[0], "end") + label(45, 120, xs[0], "middle") + label(345, 120, xs[1], "end") + "</svg>");
</script></body>"""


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

        def holder(condition: str | None, tab: QgsAttributeEditorContainer = tab) -> QgsAttributeEditorContainer:
            if condition is None:
                return tab
            box = QgsAttributeEditorContainer("", tab)
            box.setIsGroupBox(True)
            box.setShowLabel(False)
            box.setVisibilityExpression(QgsOptionalExpression(QgsExpression(condition)))
            tab.addChildElement(box)
            return box

        tab.setIsGroupBox(False)
        for name in listed:
            parent = holder(_SHOWN_IF.get((table, name)))
            parent.addChildElement(QgsAttributeEditorField(name, layer.fields().indexOf(name), parent))
        if listed[0] == names[0]:
            parent = holder(_SHOWN_IF.get((table, "curve")))
            chart = QgsAttributeEditorHtmlElement("", parent)
            chart.setShowLabel(False)
            chart.setHtmlCode(_chart(*CHARTS[table]))
            parent.addChildElement(chart)
        config.addTab(tab)
    layer.setEditFormConfig(config)


def _chart(caption: str, points: str, stepped: bool) -> str:
    nothing = tr("Nothing to draw yet. A curve is drawn while the model's Curves table is in the project.")
    # QGIS 3.22 breaks a script that has several lines.
    page = " ".join(_PAGE.split()).replace("COLOUR", BLUE)
    for name, value in {"STEPPED": stepped, "CAPTION": caption, "NOTHING": nothing, "EXPRESSION": points}.items():
        page = page.replace(name, json.dumps(value))
    return page
