"""How much is lost: balances, indicators and leakage fitted to meters."""
