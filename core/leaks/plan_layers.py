"""A logging plan as tables and layers."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd

from ..fields import Field, text_field
from ..hydraulics.readings import FLOW, PRESSURE, instrument_points, link_points
from ..network.schema import ID, LENGTH, ZONE
from ..text import tr
from .detection import DRY, SEEN
from .logging_plan import LoggingPlan
from .night_test.moves import LOG
from .sites import feature_ids

NEW, EXISTING = "new", "existing"
TEST_ONLY, NOT_SEEN = "night test", "not seen"

ORDER = Field("order", tr("Order of choice; 0 if in place already"), kind="integer")
LOGGER_STATUS = text_field("status", tr("Status: new or existing"))
FEATURE = Field("feature_id", tr("Feature id in the candidate or valve layer"), kind="integer")
COVERED = Field("covered_pct", tr("Mains seen, with those before it"), "%", decimals=1)
GAIN = Field("gain_m", tr("Mains that it adds"), "m", decimals=0)
SEARCH = Field("search_m", tr("Mains that look alike, with those before it"), "m", decimals=0)
LOGGER_FIELDS = (ID, ORDER, LOGGER_STATUS, FEATURE, COVERED, GAIN, SEARCH)

STEP = text_field("step", tr("Step"))
ACTION = text_field("action", tr("Action"))
VALVE_FIELDS = (
    STEP,
    ACTION,
    ID,
    Field("opening_mm", tr("Opening"), "mm", decimals=0),
    Field("flow_lps", tr("Flow without a leak"), "L/s"),
    Field("head_loss_m", tr("Head across it without a leak"), "m"),
    Field("pressure_m", tr("Pressure without a leak"), "m"),
    Field("alarm_m", tr("Fall that means a leak"), "m"),
    FEATURE,
)
STEP_FIELDS = (
    STEP,
    text_field("status", tr("Status: ok, low pressure, high pressure or cuts off customers")),
    Field("seen_m", tr("Mains seen"), "m", decimals=0),
    GAIN,
    Field("covered_m", tr("Mains seen so far"), "m", decimals=0),
    Field("lowest_m", tr("Lowest pressure of customers affected"), "m", decimals=1),
)
COVERAGE_STATUS = text_field("status", tr("Status: seen, night test, not seen or dry"))
COVERAGE_FIELDS = (
    ID,
    ZONE,
    LENGTH,
    COVERAGE_STATUS,
    Field("by_day", tr("Seen at the chosen or busiest hour"), kind="boolean"),
    Field("at_night", tr("Seen at night with no valve moved"), kind="boolean"),
    text_field("steps", tr("Steps of the night test that see it")),
)


def logger_layer(plan: LoggingPlan) -> gpd.GeoDataFrame:
    placement = plan.placement
    order = np.r_[np.zeros(len(placement.existing), int), 1 + np.arange(len(placement.added))]
    junctions = [each.position if each.kind == PRESSURE else -1 for each in placement.instruments]
    columns = {
        "id": [each.name for each in placement.instruments],
        "order": order,
        "status": np.where(order > 0, NEW, EXISTING),
        "feature_id": feature_ids(plan.request.candidates, junctions),
        "covered_pct": plan.pct_of_mains(placement.covered_m[order]),
        "gain_m": np.diff(placement.covered_m, prepend=np.nan)[order],
        "search_m": placement.search_m[order],
    }
    points = gpd.GeoSeries(instrument_points(plan.network, placement.instruments), crs=plan.network.crs)
    return gpd.GeoDataFrame(columns, geometry=points)


def valve_layer(plan: LoggingPlan) -> gpd.GeoDataFrame:
    """One row an action, in the form that a plan is read in."""
    network, rows = plan.network, []
    for outcome in plan.outcomes:
        step = outcome.step
        for move, flow_lps, loss_m in zip(step.moves, outcome.flow_lps, outcome.head_loss_m):
            rows.append(
                {
                    "step": step.name,
                    "action": move.action,
                    "id": network.link_ids[move.link],
                    "opening_mm": move.opening_mm,
                    "flow_lps": flow_lps,
                    "head_loss_m": loss_m,
                    "feature_id": feature_ids(plan.request.valves, [move.link])[0],
                    "geometry": link_points(network, move.link),
                }
            )
        points = instrument_points(network, step.loggers)
        for logger, reading, alarm, point in zip(step.loggers, outcome.reading, outcome.alarm, points):
            values = {"flow_lps": abs(reading)}
            if logger.kind != FLOW:
                feature = feature_ids(plan.request.candidates, [logger.position])[0]
                values = {"pressure_m": reading, "alarm_m": alarm, "feature_id": feature}
            rows.append({"step": step.name, "action": LOG, "id": logger.name, "geometry": point, **values})
    frame = pd.DataFrame(rows, columns=[*(field.name for field in VALVE_FIELDS), "geometry"])
    return gpd.GeoDataFrame(frame, geometry=gpd.GeoSeries(list(frame.geometry)), crs=network.crs)


def step_table(plan: LoggingPlan) -> pd.DataFrame:
    rows, so_far = [], plan.seen_at_night
    for outcome in plan.outcomes:
        gain_m, so_far = plan.length_m(outcome.seen & ~so_far), so_far | outcome.seen
        lengths_m = (plan.length_m(outcome.seen), gain_m, plan.length_m(so_far))
        rows.append((outcome.step.name, outcome.status, *lengths_m, outcome.lowest_m))
    return pd.DataFrame(rows, columns=[field.name for field in STEP_FIELDS])


def coverage_layer(plan: LoggingPlan) -> gpd.GeoDataFrame:
    placement = plan.placement
    steps = np.full(len(placement.seen), "", dtype=object)
    for outcome in plan.outcomes:
        steps[outcome.seen] += f", {outcome.step.name}"
    tests = [placement.seen | plan.seen_at_night, plan.seen_in_test, placement.wet]
    return plan.network.pipes[["id", "zone", "length_m", "geometry"]].assign(
        status=np.select(tests, [SEEN, TEST_ONLY, NOT_SEEN], DRY),
        by_day=placement.seen,
        at_night=plan.seen_at_night,
        steps=[names[2:] for names in steps],
    )
