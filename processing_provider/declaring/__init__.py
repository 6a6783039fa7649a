"""What an algorithm declares, what the user chose for it, and messages in those terms."""
