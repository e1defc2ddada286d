"""Breaks a year for each pipe, learnt from the repair records."""
