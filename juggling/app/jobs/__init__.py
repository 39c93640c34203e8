"""Heavy work. This is the only code that starts processes."""
