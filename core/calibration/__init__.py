"""Fitting a model to pressure and flow logs."""
