"""Billing tables: `history` reads the bills, `rates` turns them into mean flows."""
