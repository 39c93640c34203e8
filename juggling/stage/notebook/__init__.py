"""The live stage in a notebook."""
