"""A larger diagram, with a row of states for each level."""
