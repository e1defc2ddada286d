"""Finding leaks by a weighted fit of logger readings."""
