"""The assistant's pages. They guess nothing themselves, and ask an `Adviser`."""
