"""Layouts and scenes: what to draw at each moment, as plain shapes, and their exports."""
