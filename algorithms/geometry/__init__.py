"""Distances, adjacency, study areas and grids. Import from the modules, since only some of them need shapely."""
