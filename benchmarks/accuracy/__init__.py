"""Accuracy studies too slow for the tests."""
