"""Where pressure loggers should go."""
