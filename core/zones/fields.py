"""The columns of a table of zones."""

from __future__ import annotations

from ..estimate import margin_field
from ..fields import Field, text_field
from ..network.schema import CONNECTIONS, ZONE
from ..text import tr

#: Values of `basis`: a zone's loss is metered, a share of a larger district's, below zero, or not known.
METERED, ALLOCATED, INCONSISTENT, UNMETERED = "metered", "allocated", "inconsistent", "not metered"
BASIS = text_field("basis", tr("Basis"))

MAINS = Field("mains_km", tr("Mains"), "km")
PRESSURE = Field("pressure_m", tr("Average pressure"), "m", decimals=1)
SUPPLY_HOURS = Field("supply_hours", tr("Supply"), "h/day", decimals=1)

SUPPLIED = Field("supplied_m3d", tr("Water supplied"), "m³/day", decimals=1)
BILLED = Field("billed_m3d", tr("Billed use"), "m³/day", decimals=1)
UNBILLED = Field("unbilled_m3d", tr("Unbilled authorised use"), "m³/day", decimals=1)
APPARENT = Field("apparent_m3d", tr("Apparent losses"), "m³/day", decimals=1)
REAL = Field("real_m3d", tr("Real losses"), "m³/day", decimals=1)
NRW = Field("nrw_m3d", tr("Non-revenue water"), "m³/day", decimals=1)
NRW_PCT = Field("nrw_pct", tr("Non-revenue share"), "%", decimals=1)

UARL = Field("uarl_m3d", tr("Unavoidable real losses, UARL"), "m³/day", decimals=1)
ILI = Field("ili", tr("Infrastructure leakage index, ILI"), decimals=1)
BAND = text_field("ili_band", tr("ILI band"))
PER_CONNECTION = Field("real_l_conn_d", tr("Real losses per connection"), "L/connection/day", decimals=1)
PER_KM = Field("real_m3d_km", tr("Real losses per km of mains"), "m³/day/km", decimals=1)
RANK = Field("rank", tr("Rank by losses per connection"), kind="integer")
CAUTION = text_field("caution", tr("Caution"))
MARGINS = {name: margin_field(name, of) for name, of in (("nrw", NRW), ("real", REAL), ("uarl", UARL), ("ili", ILI))}

REAL_COST = Field("real_cost_year", tr("Yearly cost of real losses"), decimals=0)
APPARENT_COST = Field("apparent_cost_year", tr("Yearly cost of apparent losses"), decimals=0)
COST = Field("cost_year", tr("Yearly cost of losses"), decimals=0)
#: With these two, any selection of a layer's rows can be totalled as the analysis would have.
INCOME = text_field("income", tr("Scale of the ILI bands"))
ERRORS = text_field("errors", tr("Errors by source"))

BEST = Field("best_m3d", tr("Real losses, best estimate"), "m³/day", decimals=1)
BEST_LOW = Field("best_low_m3d", tr("Lowest likely real losses"), "m³/day", decimals=1)
BEST_HIGH = Field("best_high_m3d", tr("Highest likely real losses"), "m³/day", decimals=1)
BEST_APPARENT = Field("best_apparent_m3d", tr("Apparent losses, best estimate"), "m³/day", decimals=1)
BEST_ILI = Field("best_ili", tr("ILI, best estimate"), decimals=1)
BEST_FIELDS = (BEST, BEST_LOW, BEST_HIGH, BEST_APPARENT, BEST_ILI)
ESTIMATE = text_field("estimate", tr("Real losses follow"))
BY_BALANCE = Field("balance_m3d", tr("Real losses by balance"), "m³/day", decimals=1)
#: The part of `supplied_m3d` that no meter read, but that the best estimate needs.
CORRECTION = Field("correction_m3d", tr("Correction for meter and bills"), "m³/day", decimals=1)
MEASURE_NEXT = text_field("measure_next", tr("Measure next"))
COMBINED_FIELDS = (*BEST_FIELDS, ESTIMATE, BY_BALANCE, CORRECTION, MEASURE_NEXT)

#: Those that layers written by version 0.1 lack.
NEW_FIELDS = (SUPPLY_HOURS, RANK, REAL_COST, APPARENT_COST, COST, INCOME, ERRORS, *COMBINED_FIELDS)
ZONE_FIELDS = (
    *(ZONE, BASIS, SUPPLIED, BILLED, NRW, NRW_PCT, UNBILLED, APPARENT, REAL, PER_KM, PER_CONNECTION),
    *(MAINS, CONNECTIONS, PRESSURE, UARL, ILI, BAND, *MARGINS.values(), CAUTION, *NEW_FIELDS),
)
REAL_MARGIN = Field("real_margin_m3d", tr("Real losses: 95 % margin"), "m³/day", decimals=1)
#: What a total has besides.
TOTAL_FIELDS = (
    Field("shortfall_m3d", tr("Use beyond supply"), "m³/day", decimals=1),
    REAL_MARGIN,
    Field("real_pct", tr("Real losses' share of supply"), "%", decimals=1),
    Field("ili_low", tr("Lowest likely ILI"), decimals=1),
    Field("ili_high", tr("Highest likely ILI"), decimals=1),
)
