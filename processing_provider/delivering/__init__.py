"""From results to layers and files. It is the only code that writes them."""
