"""The averaged scan: the likelihood ratio averaged over all windows, and each location's share of that average."""
