"""[TITLE], [OPTIONS] and [TIMES]."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ...tables.units import DAY_S, HOUR_S
from ...text import tr
from ..model import Options
from ..schema import FLOW_UNIT_CODES
from .lines import Line, LineError, Sections, is_number
from .units import PRESSURE_UNITS, Units

#: Keyword, the position of its value, and our name for it.
_NUMBERS = {
    "SPEC": (2, "specific_gravity"),
    "VISC": (1, "viscosity"),
    "TRIAL": (1, "trials"),
    "ACCU": (1, "accuracy"),
    "CHECKFREQ": (1, "check_frequency"),
    "MAXCHECK": (1, "max_check"),
    "DAMPLIMIT": (1, "damp_limit"),
    "HEADERROR": (1, "head_error_m"),
    "FLOWCHANGE": (1, "flow_change_lps"),
    "EMIT": (2, "emitter_exponent"),
    "DEMAND": (2, "demand_multiplier"),
    "MINI": (2, "minimum_pressure_m"),
    "REQ": (2, "required_pressure_m"),
    "PRESSURE": (2, "pressure_exponent"),
}
_MAY_BE_ZERO = ("DAMPLIMIT", "HEADERROR", "FLOWCHANGE", "MINI")
#: Options that our runs do not use, kept as text for export.
KEPT_OPTIONS = ("QUAL", "DIFF", "TOLER", "BACK")
_IGNORED = ("UNBA", "HYDR", "MAP", "VERI", "SEGM", "HTOL", "QTOL", "RQTOL")
_TIMES = {"DURA": "duration_s", "HYDR": "hydraulic_step_s", "RULE": "rule_step_s", "STAR": "start_clock_s"}
_WATER_VISCOSITY_FT2_S = 1.1e-5
_NARROWEST_PRESSURE_RANGE = 0.1


@dataclass(frozen=True)
class FileOptions:
    options: Options
    units: Units
    default_pattern: str
    emitter_exponent: float


def read_options(sections: Sections) -> FileOptions:
    given: dict[str, Any] = {}
    for pair in (*sections.parse("OPTIONS", _option), *sections.parse("TIMES", _time)):
        given.update(pair)
    sections.raise_problems()
    if "flow_units" not in given:
        sections.progress.notify(
            "no-units",
            tr("{path} names no UNITS, so EPANET's default of GPM, feet and inches was used.", path=sections.path),
        )
    pressure_units = given.pop("pressure_units", "")
    default_pattern = given.pop("pattern", "1")
    emitter_exponent = given.pop("emitter_exponent", 0.5)
    title = "\n".join(line.text for line in sections["TITLE"])
    options = Options(**{"title": title, "flow_units": "GPM", "duration_s": 0, "demand_model": "dda", **given})
    units = Units.of(options.flow_units, options.headloss, options.specific_gravity, pressure_units)
    return FileOptions(_steps(_converted(options, units, given)), units, default_pattern, emitter_exponent)


def _option(line: Line) -> dict[str, Any]:
    key = line.keyword(0, ("UNIT", "HEADL", "PATT", *_NUMBERS, *KEPT_OPTIONS, *_IGNORED))
    if not key:
        raise LineError(tr("EPANET has no such option"))
    if len(line.tokens) < 2 or key in (*KEPT_OPTIONS, *_IGNORED):
        return {}
    if key == "UNIT":
        return {"flow_units": line.choice(1, (*FLOW_UNIT_CODES, "SI")).replace("SI", "LPS")}
    if key == "HEADL":
        return {"headloss": line.choice(1, ("H-W", "D-W", "C-M"))}
    if key == "PATT":
        return {"pattern": line.token(1)}
    if key == "PRESSURE" and not line.keyword(1, ["EXP"]):
        return {"pressure_units": line.choice(1, PRESSURE_UNITS)}
    if key == "DEMAND" and line.keyword(1, ["MODEL"]):
        return {"demand_model": line.choice(2, ("DDA", "PDA")).lower()}
    position, name = _NUMBERS[key]
    if position >= len(line.tokens):
        return {}
    value = line.value(position)
    if not 0 <= value < 1e9 or (value < 1e-12 and key not in _MAY_BE_ZERO):
        raise LineError(tr("the value is out of range"))
    return {name: int(value) if name in ("trials", "check_frequency", "max_check") else value}


def _time(line: Line) -> dict[str, int]:
    key = line.choice(0, (*_TIMES, "PATT", "REPO", "QUAL", "STAT", "MINI"))
    if key in ("QUAL", "STAT", "MINI"):
        return {}
    name = _TIMES.get(key) or "{}_{}_s".format(
        "pattern" if key == "PATT" else "report", "step" if line.choice(1, ("TIME", "STAR")) == "TIME" else "start"
    )
    last = len(line.tokens) - 1
    has_unit = last > 1 and not is_number(line.tokens[last].split(":")[0])
    return {name: round(line.hours(last - has_unit) * HOUR_S)}


def _converted(options: Options, units: Units, given: dict[str, Any]) -> Options:
    minimum_m = options.minimum_pressure_m * units.pressure
    if "required_pressure_m" in given:
        required_m = options.required_pressure_m * units.pressure
    elif options.demand_model == "pda":
        required_m = minimum_m + _NARROWEST_PRESSURE_RANGE * units.pressure
    else:
        required_m = minimum_m + Options.required_pressure_m
    # EPANET takes a tiny viscosity as absolute, and any other as relative to water.
    absolute = options.viscosity <= 1e-3
    water = _WATER_VISCOSITY_FT2_S * (0.3048 / units.length) ** 2
    return replace(
        options,
        minimum_pressure_m=minimum_m,
        required_pressure_m=required_m,
        viscosity=options.viscosity / water if absolute else options.viscosity,
        accuracy=min(max(options.accuracy, 1e-5), 0.1),
        head_error_m=options.head_error_m * units.length,
        flow_change_lps=options.flow_change_lps * units.flow,
    )


def _steps(options: Options) -> Options:
    pattern_step_s = options.pattern_step_s or HOUR_S
    return replace(
        options,
        pattern_step_s=pattern_step_s,
        report_step_s=options.report_step_s or pattern_step_s,
        hydraulic_step_s=options.hydraulic_step_s or HOUR_S,
        start_clock_s=options.start_clock_s % DAY_S,
    )
