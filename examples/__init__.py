"""The Tabriz example."""
