"""One figure for real losses from the balance, the night flow and the components."""
