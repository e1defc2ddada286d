"""The parameters that say where loggers are, and what they can see."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.leaks.settings import Detection
from ...core.text import tr
from . import parameters as p

if TYPE_CHECKING:
    import geopandas as gpd
    import pandas as pd

    from ...core.hydraulics.readings import Instrument
    from ...core.network.model import Network
    from .inputs import Inputs


def logger_parameters(list_label: str, layer_label: str) -> tuple[p.Parameter, ...]:
    return (
        p.text(
            "LOGGERS",
            list_label,
            tr(
                "Separated by commas. A node's id is a pressure logger, and a link's a flow meter. Where an id is "
                "both, link:7 means the link."
            ),
        ),
        p.source(
            "LOGGER_LAYER",
            layer_label,
            tr("Pressure loggers; each goes to the nearest junction."),
            p.POINTS,
            optional=True,
        ),
        p.number(
            "ACCURACY",
            tr("Logger accuracy (m)"),
            tr("The least change in pressure that a logger can be trusted to show."),
            Detection.pressure_m,
            minimum=0.001,
        ),
        p.number(
            "HOUR",
            tr("Hour"),
            tr("Hours from the start of the model's run. If empty, the hour of most use, when leaks show best."),
            minimum=0,
            maximum=8760,
        ),
        p.number(
            "LEAK_FLOW",
            tr("Leak to look for (L/s)"),
            tr("If empty, 5 % of the network's mean use, but from 0.45 to 5 L/s."),
            minimum=0.001,
        ),
        *p.advanced(
            p.number(
                "METER_ACCURACY_PCT",
                tr("Flow meter accuracy (%)"),
                tr("The least change that a meter shows, as a share of its reading."),
                Detection.flow_pct,
                minimum=0,
                maximum=100,
            ),
            p.number(
                "METER_ACCURACY",
                tr("Flow meter accuracy at low flow (L/s)"),
                tr("No meter is trusted to show less than this."),
                Detection.flow_lps,
                minimum=0.001,
            ),
            p.number(
                "MAX_DISTANCE",
                tr("Farthest a point may be from the model (m)"),
                tr("Points beyond this are left out, and listed in the log."),
                100,
                minimum=0.01,
            ),
            p.number(
                "FULL_SOLVES",
                tr("Leak positions solved in full"),
                tr("The rest are estimated from these. If empty, all up to 500 junctions, and fewer in larger models."),
                minimum=1,
                integer=True,
            ),
        ),
    )


def read_detection(inputs: Inputs) -> Detection:
    return Detection(
        pressure_m=inputs.number("ACCURACY"),
        flow_pct=inputs.number("METER_ACCURACY_PCT"),
        flow_lps=inputs.number("METER_ACCURACY"),
        leak_lps=inputs.optional_number("LEAK_FLOW"),
        full_solves=int(inputs.optional_number("FULL_SOLVES") or 0) or None,
    )


def read_loggers(inputs: Inputs, network: Network) -> list[Instrument]:
    from ...core.leaks.sites import loggers_at, named_instruments, usable

    named = named_instruments(network, inputs.text("LOGGERS"), inputs.label("LOGGERS"))
    mapped = read_nearest(inputs, "LOGGER_LAYER", network.junctions)
    return usable([*named, *loggers_at(network, () if mapped is None else mapped)], inputs.progress)


def read_nearest(inputs: Inputs, name: str, elements: gpd.GeoDataFrame) -> pd.Series | None:
    """The position of the element nearest to each point of a layer; None if the layer was not given."""
    from ...core.leaks.sites import nearest

    points = inputs.frame(name, crs=elements.crs)
    if points is None:
        return None
    return nearest(elements, points, inputs.number("MAX_DISTANCE"), inputs.label(name), inputs.progress)
