"""Pumps, valves and meters: their types, duties and settings."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...tables.units import FLOW_UNITS
from ...text import tr
from ..schema import PRESSURE_VALVES
from . import values
from .attributes import DIAMETER_LIMITS_MM, mark
from .draft import Draft
from .elevations import heights_m
from .layers import checked, column, note, numbers
from .settings import PRESSURE_UNITS
from .sizes import diameter_mm

#: A pump of unknown flow is taken to drive water through its pipe at this speed.
USUAL_SPEED_MS = 1.0
#: A pump of unknown head passes water and adds next to nothing.
TOKEN_HEAD_M = 1.0
_SET_VALVES = (*PRESSURE_VALVES, "FCV")


def read_pumps(pumps: pd.DataFrame, draft: Draft) -> pd.DataFrame:
    settings = draft.settings
    return pumps.assign(
        type="pump",
        working=True,
        diameter_mm=np.nan,
        stated_m=heights_m(pumps, draft),
        head_m=checked(pumps, "head", tr("head in m"), (0.1, 1500), draft, settings.height_m),
        flow_lps=checked(pumps, "flow", tr("flow in L/s"), (0.001, 50_000), draft, FLOW_UNITS[settings.flow_unit]),
        power_kw=checked(pumps, "power", tr("power in kW"), (0.01, 10_000), draft),
    )


def read_valves(valves: pd.DataFrame, draft: Draft) -> pd.DataFrame:
    """Without those that sit beside the flow: a closed washout must not close its main."""
    settings, raw = draft.settings, column(valves, "type")
    kinds = values.valve_types(raw)
    note("not_a_link", valves, kinds == "other", draft, tr("'{text}' is not part of the flow path."), text=raw)
    message = tr("Its type '{text}' is not known, so it is an isolation valve. Control valves are PRV, PSV or FCV.")
    note("bad_value", valves, kinds == "?", draft, message, text=raw)
    kinds[(kinds == "") & (valves.status == "cv").to_numpy()] = "check"
    set_only = (kinds == "") & (numbers(valves, "setting") > 0)
    message = tr("Has a setting but no type, and was taken as a PRV. Give VALVE_TYPE_FIELD.")
    note("doubtful_value", valves, set_only, draft, message)
    kinds[set_only] = "PRV"
    kinds[np.isin(kinds, ["", "?"])] = "isolation"
    valves = valves.assign(type=kinds)[kinds != "other"]
    kinds = valves["type"].to_numpy()
    unit = np.select(
        [np.isin(kinds, PRESSURE_VALVES), kinds == "FCV"],
        [PRESSURE_UNITS[settings.pressure_unit], FLOW_UNITS[settings.flow_unit]],
        1.0,
    )
    setting = checked(valves, "setting", tr("setting"), (0, 1e6), draft, numbers(valves, "setting") * unit)
    # An empty number is often stored as 0, and a PRV set to 0 would cut off its zone.
    setting[(setting == 0) | (kinds == "isolation")] = np.nan
    message = tr("Its setting is {setting:,.1f} m of pressure. Check it and PRESSURE_UNIT.")
    odd = np.isin(kinds, ["PRV", "PSV"]) & ((setting < 10) | (setting > 160))
    note("doubtful_value", valves, odd, draft, message, setting=setting)
    sizes = values.each_distinct(column(valves, "diameter"), lambda size: diameter_mm(size, settings.diameter_unit))
    return valves.assign(
        working=(kinds != "isolation") | (valves.status == "closed"),
        diameter_mm=checked(valves, "diameter", tr("diameter in mm"), DIAMETER_LIMITS_MM, draft, sizes),
        stated_m=heights_m(valves, draft),
        setting=setting,
    )


def read_meters(meters: pd.DataFrame, draft: Draft) -> pd.DataFrame:
    """Those that are `working` become links. With running numbers all do, or the numbers would shift."""
    kinds = values.instrument_kinds(column(meters, "kind"))
    working = (kinds == "flow") | draft.settings.numbered_ids
    return meters.assign(type="meter", kind=kinds, working=working, diameter_mm=np.nan, stated_m=np.nan)


def finish_pumps(pumps: pd.DataFrame, draft: Draft) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The pumps, and a curve through each one's duty point. `pipe_mm` is the size of each one's pipe."""
    pumps = pumps.assign(filled="")
    head, flow, power = (pumps[name].to_numpy(dtype=float) for name in ("head_m", "flow_lps", "power_kw"))
    by_power = np.isfinite(power) & np.isnan(head + flow)
    no_head, no_flow = np.isnan(head) & ~by_power, np.isnan(flow) & ~by_power
    head = np.where(no_head, TOKEN_HEAD_M, head)
    flow = np.where(no_flow, USUAL_SPEED_MS * np.pi / 4000 * pumps.pipe_mm**2, flow)
    message = tr("{id} has no head or power, so it lifts only {head:g} m. Give PUMP_HEAD_FIELD or PUMP_POWER_FIELD.")
    note("no_pump_duty", pumps, no_head, draft, message, id=pumps.asset_id, head=TOKEN_HEAD_M)
    message = tr("Has no flow; {flow:.1f} L/s was assumed from the size of its pipe. Give PUMP_FLOW_FIELD.")
    note("assumed_value", pumps, no_flow & ~no_head, draft, message, flow=flow)
    speed = flow / (np.pi / 4000 * pumps.pipe_mm.to_numpy() ** 2)
    message = tr("Its flow of {flow:,.1f} L/s is {speed:.1f} m/s in its pipe. Check it and FLOW_UNIT.")
    note("doubtful_value", pumps, ~by_power & (speed > 3.5), draft, message, flow=flow, speed=speed)
    mark(pumps, no_head | no_flow, "curve")
    curves = pd.DataFrame({"id": pumps["id"], "kind": "pump", "x": flow, "y": head})[~by_power]
    status = np.where(pumps.status == "closed", "closed", "open")
    return pumps.assign(
        curve=pumps["id"].where(~by_power, ""), power_kw=np.where(by_power, power, np.nan), status=status
    ), curves


def finish_valves(valves: pd.DataFrame, draft: Draft) -> pd.DataFrame:
    """Isolation valves and meters are throttle valves, open or closed."""
    valves = valves.assign(filled="")
    plain = valves["type"].isin(["isolation", "meter"])
    closed, unset = valves.status == "closed", valves.setting.isna()
    lacking = valves["type"].isin(_SET_VALVES) & unset & ~closed
    message = tr("The {type} {id} has no setting, so it is fully open. Give VALVE_SETTING_FIELD.")
    note("no_setting", valves, lacking, draft, message, type=valves["type"], id=valves.asset_id)
    mark(valves, lacking, "status")
    return valves.assign(
        tag=valves["type"].where(plain, ""),
        type=valves["type"].where(~plain, "TCV"),
        diameter_mm=np.where(valves.diameter_mm.isna(), valves.pipe_mm, valves.diameter_mm),
        status=np.select([closed, unset], ["closed", "open"], "active"),
        setting=valves.setting.mask(unset & ~valves["type"].isin(_SET_VALVES), 0.0),
    )
