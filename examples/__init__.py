"""The examples: a synthetic town, and the published case of Tabriz."""
