"""The survey and small-area algorithms."""

ALGORITHMS = ()
