"""The demo, a step a file. Each `run` takes the workspace, and returns a line or two of what it found."""
