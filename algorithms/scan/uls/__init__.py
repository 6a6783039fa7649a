"""The upper level set scan: clusters of any shape, grown from neighbour to neighbour."""
