"""Each job beside its peer, and the whole chain on a city: make bench."""
