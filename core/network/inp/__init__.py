"""EPANET .inp files, in and out."""
