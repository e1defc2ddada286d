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
