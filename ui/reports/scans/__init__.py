"""Reports of the scans. `common` is the spatial scan's, which the others extend."""
