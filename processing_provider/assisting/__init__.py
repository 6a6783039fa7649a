"""Behind the assistant: what a table holds, what an analysis would read of it, and that analysis's parameters."""
