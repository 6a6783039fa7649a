"""The regression algorithms."""

ALGORITHMS = ()
