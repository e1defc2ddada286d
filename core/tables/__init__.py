"""Users' CSV and Excel files, units and dates."""
