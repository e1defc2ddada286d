"""Okabe and Ito's palette, which colour-blind readers can tell apart."""

BLUE = "#0072b2"
SKY = "#56b4e9"
GREEN = "#009e73"
YELLOW = "#f0e442"
ORANGE = "#e69f00"
RED = "#d55e00"
PURPLE = "#cc79a7"
BLACK = "#000000"
GREY = "#a6a6a6"

SERIES = (BLUE, ORANGE, GREEN, RED, PURPLE, SKY, BLACK, YELLOW)
