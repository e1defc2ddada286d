"""One ranked plan for a budget, and the jobs that carry it out."""
