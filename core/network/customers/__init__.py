"""Customers: their billed use, the pipe that serves each, and the demands that follow."""
