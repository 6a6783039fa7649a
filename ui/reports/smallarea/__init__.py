"""Reports of the survey and small-area methods."""
