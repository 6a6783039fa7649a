"""The point-pattern algorithms."""

ALGORITHMS = ()
