"""Speed beside peers, and accuracy studies too slow for the tests."""
