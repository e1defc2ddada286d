"""Water that is used but not billed."""
