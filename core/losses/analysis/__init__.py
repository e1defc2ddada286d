"""The main job: leakage fitted to a model so that it matches the inflow meters."""
