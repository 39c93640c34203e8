"""Files of patterns: their bytes, their rows, and an entry for each row."""
