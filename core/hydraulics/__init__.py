"""The EPANET session, leakage laws and sensitivities."""
