"""The search for valve settings and sites."""
