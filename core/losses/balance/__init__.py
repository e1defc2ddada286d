"""The top-down water balance."""
