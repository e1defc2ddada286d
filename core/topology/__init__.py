"""Distances along the pipes, and the sections that valves and meters divide them into."""
