"""What the map report says, apart from how it is laid out."""
