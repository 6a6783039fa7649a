"""One run from its settings to its outputs, for an algorithm or a ready-made model."""
