"""The monthly routine behind the panel: what the data is, the run, its corrections, and questions put to its result."""
