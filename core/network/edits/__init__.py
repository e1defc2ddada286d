"""A model after hand edits in a GIS: the ids, ends, lengths and zones that its drawing implies."""
