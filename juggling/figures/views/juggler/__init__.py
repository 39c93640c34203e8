"""The juggler, and how its hands and balls move."""
