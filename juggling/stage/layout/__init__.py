"""Sharing the window: what each view needs, and the panel that it gets."""
