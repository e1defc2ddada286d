"""Logger placement and leak localisation."""
