"""Tables as people keep them: their layout, and the numbers, ids and dates in their cells."""
