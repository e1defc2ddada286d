"""Defaults that several jobs share. It imports no library, so that dialogs can use it."""

#: The leakage exponent where nothing better is known.
USUAL_N1 = 1.18
#: The night, by the clock.
NIGHT_START_H = 0.0
NIGHT_END_H = 5.0
