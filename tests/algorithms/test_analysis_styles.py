"""Which class of the legend each pipe and zone falls in."""

import pandas as pd
import pytest
from qgis.core import QgsRenderContext

from support.toolbox import memory_layer
from waterloss.maps.loss_styles import pipe_loss_style, zone_loss_style


def classes(style, kind, shape, table):
    layer = memory_layer(kind, [(shape, row) for row in table])
    style(pd.DataFrame(table))(layer)
    renderer, context = layer.renderer(), QgsRenderContext()
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (label,) = (labels[key] for key in renderer.legendKeysForFeature(feature, context) if key in labels)
        found.append(label)
    renderer.stopRender(context)
    return found


def pipe(rate, rank=None, basis="allocated", **more):
    return {"leak_m3d": rate, "leak_m3d_km": rate, "rank": rank, "basis": basis, **more}


@pytest.mark.parametrize("marked", [True, False])
def test_only_ranked_pipes_are_coloured_by_loss(provider, marked):
    table = [pipe(9.0, 1), pipe(3.0, 2), pipe(0.0), pipe(20.0), pipe(30.0), pipe(0.0, basis="inconsistent")]
    if marked:
        table = [{**row, "shared_by": "weight" if row["leak_m3d"] == 30 else "pressure"} for row in table]
    worst, middling, dry, even, by_weight, unknown = classes(
        pipe_loss_style, "LineString", "LINESTRING(0 0, 1 1)", table
    )
    assert worst != middling and dry.startswith("under")
    assert all("m³/day/km" in label for label in (worst, middling, dry))
    assert (even, unknown) == ("Pipes hardly differ", "Not known")
    assert by_weight == ("Shared by weight alone" if marked else even)


@pytest.mark.parametrize(
    ("per_connection", "label"), [((100.0, 104.0), "100 to 104 L/connection/day"), ((None, None), "5 m³/day/km")]
)
def test_zones_that_hardly_differ_share_a_class_with_the_unit_classified(provider, per_connection, label):
    table = [{"zone": "A", "real_l_conn_d": rate, "real_m3d_km": 5.0} for rate in per_connection]
    assert classes(zone_loss_style, "Polygon", "POLYGON((0 0, 1 0, 1 1, 0 0))", table) == [label, label]
