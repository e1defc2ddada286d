"""What to do about the losses, and where to start."""
