"""Where work runs. This is the only code that starts processes."""
