"""Instruments and their logs: what each column measures and where, its readings made fit for use, and districts."""
