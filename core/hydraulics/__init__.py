"""The EPANET session, leakage laws, sensitivities and calibration."""
