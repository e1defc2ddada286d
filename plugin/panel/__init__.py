"""The docked panel. It shows and asks; `core.routine` does the work. Only `opening` may load before the libraries."""
