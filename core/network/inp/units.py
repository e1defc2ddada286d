"""The units of an .inp file, as factors to ours."""

from __future__ import annotations

from dataclasses import dataclass

from ...tables.units import M_PER_FT, MM_PER_IN
from ..schema import PRESSURE_VALVES

# EPANET's own rounded constants, so that a converted model solves to the same heads.
_PER_CFS = {
    "CFS": 1.0,
    "GPM": 448.831,
    "MGD": 0.64632,
    "IMGD": 0.5382,
    "AFD": 1.9837,
    "LPS": 28.317,
    "LPM": 1699.0,
    "MLD": 2.4466,
    "CMH": 101.94,
    "CMD": 2446.6,
    "CMS": 0.028317,
}
_PSI_PER_FT = 0.4333
_PER_PSI = {"PSI": 1.0, "KPA": 6.895, "BAR": 0.068948}
KW_PER_HP = 0.7457
US_FLOW_UNITS = ("CFS", "GPM", "MGD", "IMGD", "AFD")
PRESSURE_UNITS = (*_PER_PSI, "METERS", "FEET")


@dataclass(frozen=True)
class Units:
    """Multiply a value in the file by a factor to get ours."""

    flow: float
    length: float
    diameter: float
    pressure: float
    #: Emitters go by psi or m, whatever the file's pressure unit.
    emitter_pressure: float
    power: float
    roughness: float

    @classmethod
    def of(cls, flow_units: str, headloss: str, specific_gravity: float, pressure_units: str = "") -> Units:
        us = flow_units in US_FLOW_UNITS
        length = M_PER_FT if us else 1.0
        m_per_psi = M_PER_FT / (_PSI_PER_FT * specific_gravity)
        usual = m_per_psi if us else 1.0
        pressures = {"METERS": 1.0, "FEET": M_PER_FT, **{name: m_per_psi / n for name, n in _PER_PSI.items()}}
        return cls(
            flow=_PER_CFS["LPS"] / _PER_CFS[flow_units],
            length=length,
            diameter=MM_PER_IN if us else 1.0,
            pressure=pressures.get(pressure_units, usual),
            emitter_pressure=usual,
            power=KW_PER_HP if us else 1.0,
            roughness=length if headloss == "D-W" else 1.0,
        )

    @property
    def volume(self) -> float:
        return self.length**3

    def setting(self, valve_type: str) -> float:
        """For any other link, 1."""
        return self.pressure if valve_type in PRESSURE_VALVES else self.flow if valve_type == "FCV" else 1.0

    def curve(self, kind: str) -> tuple[float, float]:
        return {
            "pump": (self.flow, self.length),
            "headloss": (self.flow, self.length),
            "volume": (self.length, self.volume),
            "efficiency": (self.flow, 1.0),
        }.get(kind, (1.0, 1.0))

    def rule_value(self, attribute: str, valve_type: str) -> float:
        return {
            "DEMAND": self.flow,
            "FLOW": self.flow,
            "HEAD": self.length,
            "LEVEL": self.length,
            "PRESSURE": self.pressure,
            "SETTING": self.setting(valve_type),
        }.get(attribute, 1.0)
