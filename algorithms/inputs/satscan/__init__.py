"""The format of SaTScan's files. Scripts import its functions from `algorithms.satscan`."""
