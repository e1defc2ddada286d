"""One Processing algorithm a file; what they share is in `common`."""
