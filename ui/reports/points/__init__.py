"""Reports of the point-pattern methods, one a module."""
