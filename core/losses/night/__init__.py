"""Leakage from minimum night flow."""
