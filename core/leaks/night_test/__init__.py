"""Closing and throttling valves at night, so that a small leak loses enough head to be seen."""
