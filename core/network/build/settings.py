"""The choices of a build. This loads with QGIS, so it imports no numpy."""

from __future__ import annotations

from dataclasses import dataclass

from ...tables.units import M_PER_FT, M_PER_PSI

MOST_PIPES = 2_000_000
MOST_TOLERANCE_M = 100.0
#: Metres in one of each.
LENGTH_UNITS = {"m": 1.0, "ft": M_PER_FT, "km": 1000.0}
HEIGHT_UNITS = {"m": 1.0, "ft": M_PER_FT}
PRESSURE_UNITS = {"m": 1.0, "bar": 10.19716, "kPa": 0.1019716, "psi": M_PER_PSI}
PLASTIC_SIZES = ("auto", "outside", "inside")


@dataclass(frozen=True)
class Settings:
    tolerance_m: float = 0.5
    equipment_distance_m: float = 5.0
    join_crossings: bool = False
    keep_open_valves: bool = False
    drawn_direction: bool = False
    trace_zones: bool = False
    #: J1, J2... in place of ids made from the place.
    numbered_ids: bool = False
    diameter_unit: str = "mm"
    plastic_sizes: str = "auto"
    length_unit: str = "m"
    height_unit: str = "m"
    pressure_unit: str = "m"
    flow_unit: str = "L/s"
    #: In `height_unit`.
    elevation: float | None = None
    source_head: float | None = None
    #: The utility's own status codes, separated by commas.
    closed_values: str = ""
    abandoned_values: str = ""

    @property
    def height_m(self) -> float:
        return HEIGHT_UNITS[self.height_unit]

    @property
    def reach_m(self) -> float:
        """How far equipment may lie from its pipe."""
        return max(self.equipment_distance_m, self.tolerance_m, 0.01)
