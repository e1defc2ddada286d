"""Months of bills, readings, results and repairs, in one file."""
