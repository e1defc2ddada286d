"""The model: its tables, its files, and how it is built."""
