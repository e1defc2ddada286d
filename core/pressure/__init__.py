"""What to do about losses: scenarios, optimisation, household tanks and economics."""
