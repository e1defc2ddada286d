"""A zone's assets, indicators and totals."""
