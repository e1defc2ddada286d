"""What workflows share: how their inputs and results are declared, read and saved."""
