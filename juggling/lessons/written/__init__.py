"""A lesson as a Markdown file, read into steps. The tour is written in this way too."""
