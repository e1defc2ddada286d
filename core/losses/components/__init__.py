"""Real losses from the bottom up: background leakage by pipe section, and bursts."""
