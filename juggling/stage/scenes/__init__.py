"""A board, turned into what the browser draws or into a file."""
