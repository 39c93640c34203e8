"""What is not mathematics: errors, limits, the meter on work, caches and wording."""
