"""Reports of the count regressions."""
