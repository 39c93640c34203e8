"""A teacher's own lesson: a Markdown file, read into steps that play as the tour's do."""
