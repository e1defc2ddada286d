"""Inside, flows are L/s, lengths and pressures m, diameters mm and volumes m³. These convert at the edges."""

HOUR_S = 3600
DAY_S = 86400
DAYS_PER_YEAR = 365.0

M_PER_FT = 0.3048
MM_PER_IN = 25.4
KM_PER_MI = 1.609344
L_PER_GAL = 3.785411784
M_PER_PSI = 0.70306958
M3D_PER_LPS = 86.4

#: L/s in one of each flow unit that users can choose.
FLOW_UNITS = {
    "L/s": 1.0,
    "m3/h": 1000 / HOUR_S,
    "m3/d": 1000 / DAY_S,
    "gpm": L_PER_GAL / 60,
    "MGD": L_PER_GAL * 1e6 / DAY_S,
}
#: mm in one of each diameter unit.
DIAMETER_UNITS = {"mm": 1.0, "in": MM_PER_IN, "m": 1000.0}
#: m³ in one of each volume unit. MG is a million US gallons, ML a megalitre, af an acre-foot.
VOLUME_UNITS = {
    "m3": 1.0,
    "L": 1e-3,
    "ML": 1e3,
    "Mm3": 1e6,
    "1000 m3": 1e3,
    "gal": L_PER_GAL / 1000,
    "kgal": L_PER_GAL,
    "MG": L_PER_GAL * 1000,
    "ft3": M_PER_FT**3,
    "ccf": 100 * M_PER_FT**3,
    "af": 43560 * M_PER_FT**3,
}
#: L/s in one of each flow unit that a column's name may give.
HEADER_FLOW_UNITS = {
    **FLOW_UNITS,
    "L/min": 1 / 60,
    "L/h": 1 / HOUR_S,
    "L/d": 1 / DAY_S,
    "m3/s": 1000.0,
    "m3/min": 1000 / 60,
    "ML/d": 1e6 / DAY_S,
    "gph": L_PER_GAL / HOUR_S,
    "gpd": L_PER_GAL / DAY_S,
    "m3/year": 1000 / DAY_S / DAYS_PER_YEAR,
    "cfs": 1000 * M_PER_FT**3,
}
#: m of water in one of each pressure or level unit.
HEAD_UNITS = {
    "m": 1.0,
    "cm": 0.01,
    "mm": 0.001,
    "ft": M_PER_FT,
    "psi": M_PER_PSI,
    "bar": 100 / 9.80665,
    "mbar": 0.1 / 9.80665,
    "kPa": 1 / 9.80665,
    "MPa": 1000 / 9.80665,
    "atm": 101.325 / 9.80665,
    "kg/cm2": 10.0,
}
#: km in one of each length unit.
LENGTH_UNITS = {"km": 1.0, "m": 1e-3, "mi": KM_PER_MI, "ft": M_PER_FT / 1000}
