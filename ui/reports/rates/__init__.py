"""The reports of rates, of changes and of local statistics."""
