"""From layers and files to checked arrays. It is the only code that reads features."""
